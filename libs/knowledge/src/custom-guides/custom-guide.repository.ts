import { Injectable } from '@nestjs/common';
import { type Doc, retryOnConflict, tenantCollection, TenantRepository } from '#storage';
import type { GuideEntry } from '../guides/guide-format.js';
import { passagesOf } from '../guides/guide-passages.js';
import type { SourceList } from '../indexing/source.js';
import type { CustomGuideSummary } from './custom-guide.dto.js';

export interface CustomGuideRecord extends Omit<CustomGuideSummary, keyof Doc> {
  /** Of the file. */
  fingerprint: string;
  /** Of its chunks, with their metadata. Guides from earlier releases have none. */
  characters?: number;
}

/** Kept apart under its guide's key, so that a list of guides stays small. */
interface GuideText {
  source: string;
  guide: GuideEntry;
}

export const customGuides = tenantCollection<CustomGuideRecord>('custom_guides', { noun: 'guide', prefix: 'guide' });
export const guideTexts = tenantCollection<GuideText>('custom_guide_texts', { noun: 'guide', prefix: 'guide' });

@Injectable()
export class CustomGuideRepository extends TenantRepository(customGuides) {
  textsOf(tenantKey: string) {
    return this.store.tenant(tenantKey, guideTexts);
  }

  async tenantsWithGuides(): Promise<Set<string>> {
    const tenantKeys = new Set<string>();
    for await (const { tenant_key } of this.store.scan(customGuides)) tenantKeys.add(tenant_key);
    return tenantKeys;
  }

  async sourcesOf(tenantKey: string): Promise<SourceList> {
    const sources = (await this.of(tenantKey).find()).map(({ key, title, fingerprint }) => ({
      origin: key,
      label: title,
      isFile: true,
      fingerprint,
      passages: async () => {
        const { guide } = await this.textsOf(tenantKey).require(key);
        return passagesOf(guide, { sourceType: 'custom_guide', key, name: key, translationKey: null });
      },
    }));
    return { sources, unreadable: [] };
  }

  /** Records how indexing ended for `guides`, except for those that were replaced meanwhile. */
  settle(tenantKey: string, guides: Doc<CustomGuideRecord>[], error: string | null): Promise<void> {
    const records = this.of(tenantKey);
    const fingerprints = new Map(guides.map(({ key, fingerprint }) => [key, fingerprint]));
    return retryOnConflict(async () => {
      const current = [...(await records.getMany(fingerprints.keys())).values()];
      const unchanged = current.filter(({ key, fingerprint }) => fingerprints.get(key) === fingerprint);
      await this.store.commit(
        unchanged.map((guide) => records.update(guide, { status: error ? 'failed' : 'indexed', error })),
      );
    });
  }
}
