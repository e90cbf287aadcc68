import type { Language } from './language.js';

const LISTS = { en: new Intl.ListFormat('en-GB'), de: new Intl.ListFormat('de') };
const MONTHS = {
  en: new Intl.DateTimeFormat('en-GB', { month: 'long', timeZone: 'UTC' }),
  de: new Intl.DateTimeFormat('de', { month: 'long', timeZone: 'UTC' }),
};

/** "cats, dogs and children" */
export const spokenList = (items: string[], language: Language): string => LISTS[language].format(items);

/** January is 1, and so is 13. */
export const monthName = (month: number, language: Language): string =>
  MONTHS[language].format(Date.UTC(2000, month - 1));
