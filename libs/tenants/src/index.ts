export { Audit } from './audit/audit.service.js';
export { InvitationRepository } from './invitations/invitation.repository.js';
export { InvitationService } from './invitations/invitation.service.js';
export { MemberViews } from './members/member-views.js';
export { MemberService } from './members/member.service.js';
export { type Membership, MembershipRepository } from './members/membership.repository.js';
export { PreferenceService } from './preferences/preference.service.js';
export { digestOf, newSecret, secretText } from './secrets/secret.js';
export { TenantDeletion } from './tenants/tenant-deletion.js';
export { TenantFactory } from './tenants/tenant-factory.js';
export {
  LIGHT_TENANT_KEY,
  PLATFORM_KEY,
  TenantRepository,
  type TenantRecord,
  tenants,
} from './tenants/tenant.repository.js';
export { TenantsModule } from './tenants.module.js';
export { isGerman } from './users/locale.js';
export { DEMO_USER_KEY, newUser, type User, UserRepository } from './users/user.repository.js';
