import { Inject, Injectable } from '@nestjs/common';
import type { Scope } from '#access';
import { invalid, type Page, type Paging } from '#http';
import { ResourceService, tenantResource } from '#resources';
import type { Doc, Write } from '#storage';
import { grouped } from '../grouped.js';
import { Relocation } from '../plants/relocation.js';
import { TankRepository } from '../tanks/tank.repository.js';
import { Location, LocationFilter, LocationInput } from './location.dto.js';
import { type LocationRecord, locations } from './location.repository.js';

const MAX_LEVELS = 20;
const PARENT = 'body.parent_location_key';

export const locationResource = tenantResource(locations, {
  plural: 'locations',
  input: LocationInput,
  output: Location,
  filter: LocationFilter,
});

function positionUnder(parent: LocationRecord | null, name: string): Pick<LocationRecord, 'depth' | 'path'> {
  if (!parent) return { depth: 0, path: name };
  if (parent.depth + 1 >= MAX_LEVELS) throw invalid(`Locations nest at most ${MAX_LEVELS} levels deep.`, PARENT);
  return { depth: parent.depth + 1, path: `${parent.path}/${name}` };
}

@Injectable()
export class LocationService extends ResourceService(locationResource) {
  @Inject() private readonly tanks: TankRepository;
  @Inject() private readonly relocation: Relocation;

  override list(scope: Scope, query: LocationFilter): Promise<Page<Location>> {
    return super.list(scope, query, { site_key: query.site_key });
  }

  async children(scope: Scope, key: string, paging: Paging): Promise<Page<Location>> {
    await this.find(scope, key);
    return this.records(scope).page(paging, { where: { parent_location_key: key } });
  }

  protected override async build(scope: Scope, input: LocationInput): Promise<LocationRecord> {
    const parent = await this.parentOf(scope, input);
    if (parent && parent.site_key !== input.site_key) throw invalid('The parent location is on another site.', PARENT);
    return { ...input, ...positionUnder(parent, input.name) };
  }

  protected override async along(
    scope: Scope,
    location: Doc<LocationRecord>,
    current: Doc<LocationRecord> | null,
  ): Promise<Write[]> {
    const parent = await this.parentOf(scope, location);
    return [
      // Claiming the parent keeps two simultaneous moves from forming a loop.
      ...(parent ? [this.records(scope).update(parent)] : []),
      ...(current ? await this.carryContents(scope, location, current) : []),
      ...(location.tank_key === current?.tank_key ? [] : await this.placeTank(scope, location)),
    ];
  }

  private async parentOf(
    scope: Scope,
    { parent_location_key: key }: LocationInput,
  ): Promise<Doc<LocationRecord> | null> {
    return key ? this.find(scope, key) : null;
  }

  /** The locations and plants inside follow a move or a new name. */
  private async carryContents(scope: Scope, top: Doc<LocationRecord>, before: LocationRecord): Promise<Write[]> {
    const { site_key } = top;
    const onSite = await this.records(scope).find({ where: { site_key: before.site_key } });
    const childrenOf = grouped(onSite, (location) => location.parent_location_key);
    const subtree = [top];
    const writes: Write[] = [];
    // The list grows while it is walked.
    for (const parent of subtree) {
      if (parent.key === top.parent_location_key) throw invalid('A location cannot lie inside itself.', PARENT);
      for (const child of childrenOf.get(parent.key) ?? []) {
        const write = this.records(scope).update(child, { site_key, ...positionUnder(parent, child.name) });
        subtree.push(write.doc);
        if (write.doc.path !== child.path || write.doc.depth !== child.depth || site_key !== child.site_key)
          writes.push(write);
      }
    }
    if (site_key === before.site_key) return writes;
    const inside = { location_key: { in: subtree.map(({ key }) => key) } };
    return [...writes, ...(await this.relocation.writes(scope, inside, { site_key }))];
  }

  /** Home Assistant shows only tanks that know their location. */
  private async placeTank({ tenant }: Scope, { key, tank_key }: Doc<LocationRecord>): Promise<Write[]> {
    if (!tank_key) return [];
    const tanks = this.tanks.of(tenant.key);
    const tank = await tanks.require(tank_key);
    return [tanks.update(tank, tank.location_key ? {} : { location_key: key })];
  }
}
