import { Injectable } from '@nestjs/common';
import { catalogResource } from '#resources';
import { DistinctNamesService } from '../distinct-names.js';
import { Cultivar, CultivarInput } from './cultivar.dto.js';
import { cultivars } from './cultivar.repository.js';

export const cultivarResource = catalogResource(cultivars, {
  plural: "a species' cultivars",
  input: CultivarInput,
  output: Cultivar,
  order: ['name'],
  parents: ['species_key'],
});

@Injectable()
export class CultivarService extends DistinctNamesService(cultivarResource) {}
