import { useSyncExternalStore } from 'react';

/** Choices that belong to this device. */
interface Preferences {
  language: 'en' | 'de';
  theme: 'system' | 'light' | 'dark';
  temperature: 'C' | 'F';
  /** The slug of the garden that was open last. */
  garden: string | null;
}

const STORAGE_KEY = 'kamerplanter';
const listeners = new Set<() => void>();

function stored(): Partial<Preferences> {
  try {
    return JSON.parse(localStorage.getItem(STORAGE_KEY) ?? '{}') as Partial<Preferences>;
  } catch {
    return {};
  }
}

let current: Preferences = {
  language: navigator.language.startsWith('de') ? 'de' : 'en',
  theme: 'system',
  temperature: 'C',
  garden: null,
  ...stored(),
};

function apply(): void {
  document.documentElement.lang = current.language;
  document.documentElement.dataset.theme = current.theme;
}

apply();

export const preferences = (): Preferences => current;

export function setPreferences(changes: Partial<Preferences>): void {
  current = { ...current, ...changes };
  apply();
  for (const listener of listeners) listener();
  localStorage.setItem(STORAGE_KEY, JSON.stringify(current));
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export const usePreferences = (): Preferences => useSyncExternalStore(subscribe, preferences);
