import { Injectable } from '@nestjs/common';
import type { Json } from '#http';
import { globalCollection, GlobalRepository } from '#storage';

export const AUDIT_ACTIONS = [
  ...(['login.succeeded', 'login.failed', 'login.locked', 'login.token_reused', 'logout', 'logout.all'] as const),
  ...(['user.registered', 'user.address_taken', 'user.verified', 'user.updated', 'user.deleted'] as const),
  ...(['password.changed', 'password.reset', 'password.link_printed'] as const),
  ...(['identity.linked', 'identity.unlinked'] as const),
  ...(['provider.created', 'provider.updated', 'provider.deleted'] as const),
  ...(['tenant.created', 'tenant.updated', 'tenant.deleted'] as const),
  ...(['member.added', 'member.role_changed', 'member.removed'] as const),
  ...(['invitation.created', 'invitation.revoked'] as const),
  ...(['api_key.created', 'api_key.revoked'] as const),
  ...(['service_account.created', 'service_account.updated'] as const),
  ...(['service_account.key_rotated', 'service_account.deleted'] as const),
];

export type AuditAction = (typeof AUDIT_ACTIONS)[number];

/** People appear by key alone, so that a deleted account leaves no name or mail address behind. */
interface AuditRecord {
  action: AuditAction;
  actor_key: string | null;
  subject_key: string | null;
  /** The tenant whose admins may see the event. */
  scope_key: string | null;
  ip_address: string | null;
  details: Json;
}

// Global, because platform admins page through the events of all tenants at once.
export const auditEvents = globalCollection<AuditRecord>('audit_events', {
  noun: 'audit event',
  prefix: 'aud',
  indexes: [{ fields: ['scope_key'] }, { fields: ['action'] }, { fields: ['created_at'] }],
});

@Injectable()
export class AuditRepository extends GlobalRepository(auditEvents) {}
