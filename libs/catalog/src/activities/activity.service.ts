import { Injectable } from '@nestjs/common';
import { foldName, forbidden, Page } from '#http';
import { catalogResource, type CatalogScope } from '#resources';
import { given, type Write } from '#storage';
import { DistinctNamesService } from '../distinct-names.js';
import { Activity, ActivityInput, ActivityQuery, type ActivityRecord } from './activity.dto.js';
import { activities } from './activity.repository.js';

export const activityResource = catalogResource(activities, {
  plural: 'activities',
  input: ActivityInput,
  output: Activity,
  update: 'partial',
  filter: ActivityQuery,
});

function fits({ species_compatible }: ActivityRecord, { scope, species }: ActivityQuery): boolean {
  if (scope !== null && (scope === 'universal') !== (species_compatible.length === 0)) return false;
  if (species === null) return true;
  const wanted = foldName(species);
  return species_compatible.map(foldName).some((name) => name.includes(wanted) || wanted.includes(name));
}

@Injectable()
export class ActivityService extends DistinctNamesService(activityResource) {
  override async list(scope: CatalogScope, query: ActivityQuery): Promise<Page<Activity>> {
    const found = await this.records(scope).find({
      where: given({ category: query.category }),
      order: ['sort_order', 'name'],
    });
    return Page.of(
      found.filter((activity) => fits(activity, query)),
      query,
    );
  }

  protected override build(_scope: CatalogScope, input: ActivityInput): ActivityRecord {
    return { is_system: false, ...input };
  }

  protected override alongRemoval(_scope: CatalogScope, activity: ActivityRecord): Write[] {
    if (activity.is_system) throw forbidden('A built-in activity cannot be deleted.');
    return [];
  }
}
