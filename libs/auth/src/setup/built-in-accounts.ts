import { Injectable, type OnApplicationBootstrap } from '@nestjs/common';
import { SYSTEM_CALLER } from '#access';
import { DEMO_LOGIN, Log, Settings, StartupError } from '#config';
import { email, tryParse } from '#http';
import { Leases, retryOnConflict } from '#storage';
import {
  DEMO_USER_KEY,
  LIGHT_TENANT_KEY,
  MembershipRepository,
  newUser,
  TenantFactory,
  TenantRepository,
  UserRepository,
} from '#tenants';
import { hashPassword } from '../passwords/password.js';
import { isReserved, RegistrationService, SYSTEM_EMAIL } from '../registration/registration.service.js';
import { PlatformAdmins } from './platform-admins.js';

/** Creates the accounts that the settings ask for. */
@Injectable()
export class BuiltInAccounts implements OnApplicationBootstrap {
  constructor(
    private readonly users: UserRepository,
    private readonly tenants: TenantRepository,
    private readonly memberships: MembershipRepository,
    private readonly factory: TenantFactory,
    private readonly registration: RegistrationService,
    private readonly admins: PlatformAdmins,
    private readonly leases: Leases,
    private readonly settings: Settings,
    private readonly log: Log,
  ) {}

  async onApplicationBootstrap(): Promise<void> {
    if (this.settings.role !== 'api') return;
    const { mode, adminEmail, adminPassword, demoAccount } = this.settings;
    if (mode === 'light') {
      const hasGarden = () => this.memberships.between(LIGHT_TENANT_KEY, SYSTEM_CALLER.key);
      return this.unless(hasGarden, () => this.createLightGarden());
    }
    await this.admins.platform();
    if (adminEmail && adminPassword) {
      const hasAdmin = () => this.admins.exist();
      await this.unless(hasAdmin, () => this.createFirstAdmin(adminEmail, adminPassword));
    }
    const hasDemo = () => this.users.get(DEMO_USER_KEY);
    if (demoAccount) await this.unless(hasDemo, () => this.createDemo());
  }

  /** Of replicas that start together one creates, and the others find its work. A later start takes no lock. */
  private async unless(exists: () => Promise<unknown>, create: () => Promise<void>): Promise<void> {
    if (await exists()) return;
    await this.leases.hold('built-in-accounts', async () => {
      if (!(await exists())) await retryOnConflict(create);
    });
  }

  private async createLightGarden(): Promise<void> {
    const { key, name } = SYSTEM_CALLER;
    const record = newUser({ email: SYSTEM_EMAIL, display_name: name, email_verified: true });
    const user = (await this.users.get(key)) ?? (await this.users.save(this.users.insert(record, key)));
    const garden = await this.tenants.get(LIGHT_TENANT_KEY);
    const writes = garden
      ? [this.memberships.joining(garden.key, key, 'admin')]
      : (await this.factory.draft(user, { name: 'Mein Garten' }, LIGHT_TENANT_KEY)).writes;
    await this.factory.commit(writes);
  }

  private async createFirstAdmin(adminEmail: string, adminPassword: string): Promise<void> {
    const address = tryParse(email(), adminEmail).value;
    if (!address || isReserved(address)) {
      throw new StartupError('Invalid settings: ADMIN_EMAIL must be a mail address, and not that of the demo account.');
    }
    await this.admins.appoint(address, await hashPassword(adminPassword));
    this.log.info('The first platform admin was set up from ADMIN_EMAIL');
  }

  private async createDemo(): Promise<void> {
    const password_hash = await hashPassword(DEMO_LOGIN.password);
    const record = newUser({ email: DEMO_LOGIN.email, display_name: 'Demo', password_hash, email_verified: true });
    await this.factory.commit((await this.registration.draft(record, DEMO_USER_KEY)).writes);
  }
}
