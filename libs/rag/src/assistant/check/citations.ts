/** Numbers sources from 1 in the order in which they are first cited, so that a reply lists only those. */
export class Citations<Source> {
  readonly cited: Source[] = [];

  marker(source: Source): string {
    if (!this.cited.includes(source)) this.cited.push(source);
    return `[${this.cited.indexOf(source) + 1}]`;
  }
}
