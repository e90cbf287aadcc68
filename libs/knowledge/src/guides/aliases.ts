import { type Document, isAlias, type Node, visit } from 'yaml';

/**
 * Tells each alias its anchor, for which the library would search the whole document each time. Reading the document
 * then throws once its aliases have stood for more than `limit` characters, since each merge key makes a copy.
 */
export function bindAliases(document: Document, limit: number): void {
  const anchors = new Map<string, Node>();
  let expanded = 0;
  visit(document, {
    Node(_key, node) {
      if (node.anchor) anchors.set(node.anchor, node);
      if (!isAlias(node)) return;
      const target = anchors.get(node.source);
      const resolve = node.resolve.bind(node);
      node.resolve = (_document, context) => {
        if (!target || isAlias(target)) return undefined;
        if (!context) return target;
        const [start = 0, end = 0] = target.range ?? [];
        if ((expanded += end - start) > limit) {
          throw new Error(`With its aliases expanded, the guide is larger than ${limit / 1024 ** 2} MiB`);
        }
        return resolve(document, { ...context, aliasResolveCache: [target] });
      };
    },
  });
}
