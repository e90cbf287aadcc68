/** Whether messages go out in German: for `de`, `de-AT` and `de_AT`. Everyone else gets English. */
export const isGerman = (locale: string): boolean => /^de([_-]|$)/i.test(locale);
