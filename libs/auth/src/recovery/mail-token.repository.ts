import { Injectable } from '@nestjs/common';
import { type Doc, globalCollection, GlobalRepository, type Write } from '#storage';
import { digestOf, newSecret } from '#tenants';

/** Also the web page that a link with such a token opens. */
export type Purpose = 'verify-email' | 'password-reset';

/** Stored under the token's hash. */
interface MailToken {
  user_key: string;
  purpose: Purpose;
  expires_at: string;
}

const HOUR_MS = 3_600_000;
const LIFETIME_MS: Record<Purpose, number> = { 'verify-email': 24 * HOUR_MS, 'password-reset': HOUR_MS };

export const mailTokens = globalCollection<MailToken>('mail_tokens', {
  noun: 'mailed token',
  prefix: 'tok',
  indexes: [{ fields: ['user_key'] }, { fields: ['expires_at'] }],
  secrets: ['key'],
});

@Injectable()
export class MailTokenRepository extends GlobalRepository(mailTokens) {
  async issue(user_key: string, purpose: Purpose, ...along: Write[]): Promise<string> {
    const token = newSecret();
    const expires_at = new Date(Date.now() + LIFETIME_MS[purpose]).toISOString();
    await this.save(this.insert({ user_key, purpose, expires_at }, digestOf(token)), ...along);
    return token;
  }

  async live(token: string, purpose: Purpose): Promise<Doc<MailToken> | null> {
    const found = await this.get(digestOf(token));
    return found?.purpose === purpose && Date.parse(found.expires_at) > Date.now() ? found : null;
  }
}
