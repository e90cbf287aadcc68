import type { Mail } from '#mail';
import { isGerman, type User } from '#tenants';
import type { Purpose } from './mail-token.repository.js';

interface Wording {
  subject: string;
  before: string;
  after: string;
}

// The display name is left out: whoever registers an address chooses it, and need not own that address.
const WORDING: Record<Purpose, Record<'en' | 'de', Wording>> = {
  'verify-email': {
    en: {
      subject: 'Confirm your mail address',
      before: 'Open this link within 24 hours to confirm the address of your Kamerplanter account:',
      after: 'If you did not create this account, do not open the link.',
    },
    de: {
      subject: 'Bestätige deine E-Mail-Adresse',
      before: 'Öffne diesen Link innerhalb von 24 Stunden, um die Adresse deines Kamerplanter-Kontos zu bestätigen:',
      after: 'Wenn du dieses Konto nicht angelegt hast, öffne den Link nicht.',
    },
  },
  'password-reset': {
    en: {
      subject: 'Reset your password',
      before: 'Open this link within an hour to choose a new password for your Kamerplanter account:',
      after: 'If you did not ask for this, ignore this mail. Your password stays as it is.',
    },
    de: {
      subject: 'Setze dein Passwort zurück',
      before: 'Öffne diesen Link innerhalb einer Stunde, um ein neues Passwort für dein Kamerplanter-Konto zu wählen:',
      after: 'Wenn du das nicht angefordert hast, ignoriere diese E-Mail. Dein Passwort bleibt, wie es ist.',
    },
  },
};

export function accountMail({ email, locale }: User, purpose: Purpose, link: string): Mail {
  const { subject, before, after } = WORDING[purpose][isGerman(locale) ? 'de' : 'en'];
  return { to: email, subject: `Kamerplanter: ${subject}`, text: [before, link, after].join('\n\n') };
}
