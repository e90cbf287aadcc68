import { bool, clockTime, date, instant, Nullable, oneOf, Required, Stamped, text, WithDefault } from '#http';

const CHANNEL_TYPES = ['ntfy', 'webhook', 'email'] as const;

class NotificationChannelFields {
  @Required(oneOf(CHANNEL_TYPES)) type: (typeof CHANNEL_TYPES)[number];

  @Nullable(text({ max: 2000, example: 'https://ntfy.example.com/garden' }), {
    description: "The ntfy topic or the webhook. Mail goes to the caller's address; in light mode, to a mailto: URL.",
  })
  url: string | null;

  @WithDefault(clockTime(), '08:00', { description: "In the caller's time zone." }) digest_time: string;
}

export class NotificationChannelInput extends NotificationChannelFields {
  @Nullable(text({ max: 2000, verbatim: true, pattern: /^[!-~]*$/ }), { description: 'Sent as a bearer token.' })
  token: string | null;
}

export class NotificationChannel extends Stamped(NotificationChannelFields) {
  @Required(bool()) has_token: boolean;
  @Nullable(date()) last_digest_on: string | null;
  @Nullable(instant()) last_success_at: string | null;
  @Nullable(text(), { description: 'Why the latest attempt failed. Null after a success.' }) last_error: string | null;
}
