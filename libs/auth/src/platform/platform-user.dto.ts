import { type Role, ROLES } from '#access';
import { bool, email, instant, int, key, label, list, nested, Nullable, oneOf, partialOf, Required, text } from '#http';

export class ManagedUserInput {
  @Required(label('Alex Grower')) display_name: string;
  @Required(bool()) is_active: boolean;
  @Required(bool()) email_verified: boolean;
}

export const ManagedUserPatch = partialOf(ManagedUserInput);

export class HeldRole {
  @Required(key()) tenant_key: string;
  @Required(label('My Garden')) tenant_name: string;
  @Required(text({ example: 'my-garden' })) tenant_slug: string;
  @Required(oneOf(ROLES)) role: Role;
}

export class ManagedUser extends ManagedUserInput {
  @Required(key()) key: string;
  @Required(email()) email: string;
  @Nullable(instant()) last_login_at: string | null;
  @Required(instant()) created_at: string;
  @Nullable(instant(), { description: 'Set on the anonymous remainder of an account that its owner deleted.' })
  deleted_at: string | null;

  @Required(int()) tenant_count: number;
  @Required(list(nested(HeldRole))) roles: HeldRole[];
}
