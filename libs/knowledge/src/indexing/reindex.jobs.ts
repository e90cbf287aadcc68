import { defineJob } from '#jobs';

/** Guides and master data. Unless it is `scheduled`, it only works off the runs that were asked for. */
export const reindexGlobal = defineJob<{ scheduled: boolean }>('reindex-knowledge', {
  schedules: [{ cron: '0 3 * * 0', payload: { scheduled: true } }],
  atStart: { scheduled: false },
});

/** A job of its own, so that an import does not wait for the global knowledge. */
export const reindexTenant = defineJob<{ tenantKey: string }>('reindex-custom-guides');

/** Every tenant's guides, in case a job was lost or the model has changed. */
export const sweepTenants = defineJob('sweep-custom-guides', {
  schedules: [{ cron: '0 6 * * *', payload: {} }],
  atStart: {},
});
