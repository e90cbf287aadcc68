import { createRequire } from 'node:module';
import { type DestinationStream, type Logger, pino } from 'pino';
import type { PinoPretty } from 'pino-pretty';
import type { Settings } from '../settings/settings.js';
import { redact, redactText } from './redact.js';

type LogFields = Record<string, unknown>;

/** The server and the worker log to standard output; a command keeps that for its result. */
function standardDestination(settings: Settings): DestinationStream {
  const stream = settings.role === 'command' ? process.stderr : process.stdout;
  const readable = settings.logFormat === 'auto' ? stream.isTTY : settings.logFormat === 'pretty';
  if (!readable) return pino.destination({ fd: stream.fd, sync: true });
  const pretty = createRequire(import.meta.url)('pino-pretty') as typeof PinoPretty;
  return pretty({ destination: stream.fd, sync: true, singleLine: true, translateTime: 'SYS:HH:MM:ss' });
}

/** Structured log lines, with secrets removed from messages and fields. */
export class Log {
  private readonly logger: Logger;

  constructor(settings: Settings, destination: DestinationStream = standardDestination(settings)) {
    this.logger = pino(
      {
        level: settings.logLevel,
        base: null,
        timestamp: pino.stdTimeFunctions.isoTime,
        formatters: { level: (level) => ({ level }) },
      },
      destination,
    );
  }

  debug(message: string, fields?: LogFields): void {
    this.write('debug', message, fields);
  }

  info(message: string, fields?: LogFields): void {
    this.write('info', message, fields);
  }

  warn(message: string, fields?: LogFields): void {
    this.write('warn', message, fields);
  }

  error(message: string, fields?: LogFields): void {
    this.write('error', message, fields);
  }

  private write(level: 'debug' | 'info' | 'warn' | 'error', message: string, fields: LogFields = {}): void {
    if (this.logger.isLevelEnabled(level)) this.logger[level](redact(fields) as LogFields, redactText(message));
  }
}
