const STORAGE_KEY = 'kamerplanter return path';

/** A provider's callback has one fixed address, so the tab keeps the page to come back to. */
export const keepReturnPath = (path: string): void => sessionStorage.setItem(STORAGE_KEY, path);

export const returnPath = (): string => sessionStorage.getItem(STORAGE_KEY) ?? '/';
