import { preferences } from './preferences';

export const LANGUAGES = { en: 'English', de: 'Deutsch' };

/** A text in the reader's language. Both stand where they are used, so neither can be missing. */
export const t = (english: string, german: string): string => (preferences().language === 'de' ? german : english);

/** The browser's regional variant when it fits the language. */
const locale = () =>
  navigator.language.startsWith(preferences().language) ? navigator.language : preferences().language;

export const formatNumber = (value: number, digits = 2): string =>
  value.toLocaleString(locale(), { maximumFractionDigits: digits });

/** A plain date is shown as that day in every zone. */
export const formatDate = (value: string): string =>
  new Date(value).toLocaleDateString(locale(), {
    dateStyle: 'medium',
    timeZone: value.length === 10 ? 'UTC' : undefined,
  });

export const formatTime = (value: string): string =>
  new Date(value).toLocaleString(locale(), { dateStyle: 'medium', timeStyle: 'short' });
