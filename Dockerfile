FROM node:22-bookworm AS build
WORKDIR /app
ENV ONNXRUNTIME_NODE_INSTALL=skip
COPY . .
RUN npm ci && npm prune --omit=dev --ignore-scripts

FROM node:22-bookworm-slim
WORKDIR /app
COPY --from=build /app/package.json ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/dist dist
COPY --from=build /app/seed seed
COPY --from=build /app/knowledge knowledge
COPY --from=build /app/languages languages
COPY --from=build /app/benchmark benchmark
RUN chmod +x dist/apps/cli/src/main.js \
  && ln -s /app/dist/apps/cli/src/main.js /usr/local/bin/kamerplanter \
  && install -d -o 1000 -g 1000 /data /models
ENV NODE_ENV=production HOST=0.0.0.0 PORT=8000 DATA_DIR=/data MODEL_CACHE_DIR=/models
USER 1000:1000
VOLUME ["/data", "/models"]
EXPOSE 8000
HEALTHCHECK --start-period=60s CMD ["node", "-e", "fetch(`http://127.0.0.1:${process.env.PORT}/api/v1/health/ready`).then((reply) => process.exit(reply.ok ? 0 : 1))"]
CMD ["kamerplanter", "serve"]
