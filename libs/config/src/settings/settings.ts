import { randomBytes } from 'node:crypto';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { packagePath } from '../package.js';
import { StartupError } from '../startup-error.js';
import { Environment } from './environment.js';
import { generatedSecret } from './generated-secret.js';
import * as as from './parsers.js';

/** Which program this is: the HTTP server, the job worker, or a one-off command. */
type ProcessRole = 'api' | 'worker' | 'command';

const DEFAULT_MODEL = 'sentence-transformers/paraphrase-multilingual-MiniLM-L12-v2';
const perMinute = (requests: number): as.Rate => ({ requests, seconds: 60 });
const jwtSecret = as.matching(/^(?!change-me).{32,}$/i, 'a secret of 32 or more characters (openssl rand -hex 32)');
const fernetKey = as.matching(/^(?!change-me)[\w+/-]{43}=?$/i, '32 random bytes in base64 (openssl rand -base64 32)');

/** Every setting, validated once. docs/configuration.md explains them. */
export class Settings extends Environment {
  readonly mode = this.read('KAMERPLANTER_MODE', as.oneOf('full', 'light'), 'full');
  readonly host = this.read('HOST', as.text, '127.0.0.1');
  /** With `PORT=0` the server replaces this by the port that it was given. */
  port = this.read('PORT', as.integer(0, 65_535), 8000);
  private readonly configuredPublicUrl = this.read('PUBLIC_URL', as.webUrl);
  private readonly configuredFrontendUrl = this.read('FRONTEND_URL', as.webUrl);
  readonly trustProxy = this.read('TRUST_PROXY', as.trustedProxies, 0);
  readonly corsOrigins = this.read('CORS_ORIGINS', as.listOf(as.origin), [
    'http://localhost:3000',
    'http://localhost:5173',
  ]);
  private readonly production = this.read('NODE_ENV', as.text) === 'production';

  readonly logLevel = this.read('LOG_LEVEL', as.oneOf('debug', 'info', 'warn', 'error', 'silent'), 'info');
  readonly logFormat = this.read('LOG_FORMAT', as.oneOf('auto', 'json', 'pretty'), 'auto');
  readonly metricsToken = this.read('METRICS_TOKEN', as.matching(/^\S{16,}$/, 'a secret of 16 or more characters'));

  readonly dataDir = this.read('DATA_DIR', as.path, resolve('data'));
  readonly databaseUrl = this.read('DATABASE_URL', as.url('postgres', 'postgresql'));
  readonly arangoUrl = this.read('ARANGODB_URL', as.webUrl);
  readonly redisUrl = this.read('REDIS_URL', as.url('redis', 'rediss'));
  private readonly configuredRunJobs = this.read('RUN_JOBS', as.flag, true);
  readonly smtpUrl = this.read('SMTP_URL', as.url('smtp', 'smtps'));
  readonly mailFrom = this.read('MAIL_FROM', as.matching(/@/, 'a mail address'));
  readonly outboundAllow = this.read('OUTBOUND_ALLOW', as.listOf(as.ipRange), []);

  readonly seedDirs = this.read('SEED_DIR', as.folders(packagePath('seed')), [packagePath('seed')]);
  readonly knowledgeDirs = this.read('KNOWLEDGE_DIR', as.folders(packagePath('knowledge')), [packagePath('knowledge')]);

  readonly #jwtSecret = this.read('JWT_SECRET_KEY', jwtSecret);
  readonly #fernetKey = this.read('FERNET_KEY', fernetKey);
  readonly jwtAlgorithm = this.read('JWT_ALGORITHM', as.oneOf('HS256', 'HS384', 'HS512'), 'HS256');
  readonly accessTokenMinutes = this.read('ACCESS_TOKEN_EXPIRE_MINUTES', as.positive(1440), 15);
  readonly refreshTokenDays = this.read('REFRESH_TOKEN_EXPIRE_DAYS', as.positive(400), 30);
  readonly requireEmailVerification = this.read('REQUIRE_EMAIL_VERIFICATION', as.flag, false);
  readonly registration = this.read('REGISTRATION', as.oneOf('open', 'invite'), 'open');
  readonly adminEmail = this.read('ADMIN_EMAIL', as.matching(/^[^\s@]+@[^\s@]+$/, 'a mail address'));
  readonly adminPassword = this.read('ADMIN_PASSWORD', as.matching(/^.{10,128}$/su, '10 to 128 characters long'));
  /** Null when the operator has not decided; see `demoAccount`. */
  readonly configuredDemoAccount = this.read('DEMO_ACCOUNT', as.flag);
  private readonly configuredCookieSecure = this.read('COOKIE_SECURE', as.flag);
  readonly auditRetentionDays = this.read('AUDIT_RETENTION_DAYS', as.integer(1, 3650), 180);

  readonly rateLimitAuth = this.read('RATE_LIMIT_AUTH', as.rate, perMinute(20));
  readonly rateLimitApi = this.read('RATE_LIMIT_API', as.rate, perMinute(1000));
  readonly rateLimitAsk = this.read('RATE_LIMIT_ASK', as.rate, perMinute(30));

  private readonly configuredModel = this.read('EMBEDDING_MODEL', as.text, DEFAULT_MODEL);
  readonly embeddingUrl = this.read('EMBEDDING_URL', as.webUrl);
  readonly modelHubUrl = this.read('HF_ENDPOINT', as.webUrl);
  readonly modelCacheDir = this.read(
    'MODEL_CACHE_DIR',
    as.path,
    join(this.read('XDG_CACHE_HOME', as.path, join(homedir(), '.cache')), 'kamerplanter', 'models'),
  );
  readonly llmProvider = this.read(
    'LLM_PROVIDER',
    as.oneOf('none', 'openai-compatible', 'huggingface', 'anthropic'),
    'none',
  );
  readonly llmUrl = this.read('LLM_URL', as.webUrl);
  readonly llmModel = this.read('LLM_MODEL', as.text);
  readonly llmApiKey = this.read('LLM_API_KEY', as.text);
  readonly llmContextTokens = this.read('LLM_CONTEXT_TOKENS', as.integer(1024, 1_000_000), 4096);
  readonly llmTimeoutSeconds = this.read('LLM_TIMEOUT_SECONDS', as.positive(600), 60);

  constructor(
    values: NodeJS.ProcessEnv,
    readonly role: ProcessRole,
  ) {
    super(values);
    if (this.problems.length === 0) this.problems.push(...this.contradictions());
    if (this.problems.length > 0) throw new StartupError(`Invalid settings: ${this.problems.join('; ')}.`);
  }

  /** Where this process listens, as a browser on the same machine reaches it. */
  get localUrl(): string {
    const host = ['0.0.0.0', '::'].includes(this.host) ? 'localhost' : this.host;
    return `http://${host.includes(':') ? `[${host}]` : host}:${this.port}`;
  }

  get publicUrl(): string {
    return this.configuredPublicUrl ?? this.localUrl;
  }

  /** The sub-path of `PUBLIC_URL`, such as `/garden`; empty at the root. */
  get basePath(): string {
    return this.configuredPublicUrl ? new URL(this.configuredPublicUrl).pathname.replace(/\/$/, '') : '';
  }

  get frontendUrl(): string {
    return this.configuredFrontendUrl ?? this.publicUrl;
  }

  get https(): boolean {
    return /^https:/i.test(this.publicUrl);
  }

  get cookieSecure(): boolean {
    return this.configuredCookieSecure ?? this.https;
  }

  get demoAccount(): boolean {
    const loopback = /^(localhost|::1|127(\.\d+){3})$/.test(this.host);
    return this.configuredDemoAccount ?? (loopback && !this.configuredPublicUrl && !this.production);
  }

  /** `RUN_JOBS` concerns the server alone, so that it and the worker can share one set of variables. */
  get runsJobs(): boolean {
    return this.role === 'worker' || (this.role === 'api' && this.configuredRunJobs);
  }

  /** Null means keyword search only. */
  get embeddingModel(): string | null {
    return this.configuredModel.toLowerCase() === 'none' ? null : this.configuredModel;
  }

  /** Reads or creates a file when the variable is unset, so call it once. */
  loadJwtSecret(): string {
    return this.#jwtSecret ?? generatedSecret(join(this.dataDir, 'jwt-secret'), () => randomBytes(32).toString('hex'));
  }

  /** Reads or creates a file when the variable is unset, so call it once. */
  loadFernetKey(): string {
    const generate = () => `${randomBytes(32).toString('base64url')}=`;
    return this.#fernetKey ?? generatedSecret(join(this.dataDir, 'fernet-key'), generate);
  }

  private contradictions(): string[] {
    const outsideDatabase = Boolean(this.databaseUrl ?? this.arangoUrl);
    const sharedSecret = 'is required with DATABASE_URL or ARANGODB_URL, since replicas must share it';
    const rules: [broken: boolean, problem: string][] = [
      [outsideDatabase && !this.#jwtSecret, `JWT_SECRET_KEY ${sharedSecret} (openssl rand -hex 32)`],
      [outsideDatabase && !this.#fernetKey, `FERNET_KEY ${sharedSecret} (openssl rand -base64 32)`],
      [this.requireEmailVerification && !this.smtpUrl, 'REQUIRE_EMAIL_VERIFICATION needs SMTP_URL'],
      [!this.adminEmail !== !this.adminPassword, 'ADMIN_EMAIL and ADMIN_PASSWORD must be set together'],
      [this.llmProvider !== 'none' && !this.llmModel, 'LLM_PROVIDER needs LLM_MODEL'],
      [this.llmProvider === 'openai-compatible' && !this.llmUrl, 'LLM_PROVIDER=openai-compatible needs LLM_URL'],
      [this.llmProvider === 'anthropic' && !this.llmApiKey, 'LLM_PROVIDER=anthropic needs LLM_API_KEY'],
    ];
    return rules.filter(([broken]) => broken).map(([, problem]) => problem);
  }
}
