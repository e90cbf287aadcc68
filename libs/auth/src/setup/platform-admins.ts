import { Injectable } from '@nestjs/common';
import { SYSTEM_CALLER } from '#access';
import { invalid } from '#http';
import { type Doc, retryOnConflict, type Write } from '#storage';
import {
  MemberService,
  MembershipRepository,
  newUser,
  PLATFORM_KEY,
  TenantFactory,
  type TenantRecord,
  TenantRepository,
  type User,
  UserRepository,
} from '#tenants';
import { Credentials } from '../accounts/credentials.js';
import { isReserved, RegistrationService } from '../registration/registration.service.js';

/** How the operator, rather than another admin, makes someone a platform admin. */
@Injectable()
export class PlatformAdmins {
  constructor(
    private readonly users: UserRepository,
    private readonly tenants: TenantRepository,
    private readonly memberships: MembershipRepository,
    private readonly members: MemberService,
    private readonly factory: TenantFactory,
    private readonly registration: RegistrationService,
    private readonly credentials: Credentials,
  ) {}

  /** The platform tenant, which is created when it is first needed. */
  platform(): Promise<Doc<TenantRecord>> {
    return retryOnConflict(async () => {
      const existing = await this.tenants.get(PLATFORM_KEY);
      return existing ?? this.tenants.save(this.factory.draftPlatform({ key: SYSTEM_CALLER.key, timezone: 'UTC' }));
    });
  }

  /** Whether any of them can sign in. */
  async exist(): Promise<boolean> {
    return (await this.members.activeAdmins(PLATFORM_KEY)).length > 0;
  }

  /**
   * Creates the account if there is none. With `passwordHash`, an existing one is taken over: whoever registered
   * the operator's address first must not become an admin by that.
   */
  async appoint(email: string, passwordHash: string | null): Promise<{ created: boolean }> {
    if (isReserved(email)) throw invalid(`${email} is a built-in account, which cannot be a platform admin.`);
    const { created, held } = await retryOnConflict(async () => {
      const platform = await this.platform();
      const account = await this.account(email, passwordHash);
      const held = await this.memberships.between(PLATFORM_KEY, account.user.key);
      const admission = held ? [] : await this.members.admission(null, platform, account.user.key, 'admin');
      await this.factory.commit([...account.writes, ...admission]);
      return { ...account, held };
    });
    if (held) await this.members.changeRole(null, PLATFORM_KEY, held.key, 'admin');
    return { created };
  }

  private async account(
    email: string,
    password_hash: string | null,
  ): Promise<{ user: Doc<User>; writes: Write[]; created: boolean }> {
    const user = await this.users.byEmail(email);
    if (!user) {
      const record = newUser({ email, display_name: 'Admin', password_hash, email_verified: true });
      return { ...(await this.registration.draft(record)), created: true };
    }
    const writes = password_hash
      ? await this.credentials.reclaiming(user, password_hash)
      : [this.users.update(user, { is_active: true })];
    return { user, writes, created: false };
  }
}
