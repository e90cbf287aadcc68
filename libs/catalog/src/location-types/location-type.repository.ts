import { globalCollection } from '#storage';
import type { LocationTypeRecord } from './location-type.dto.js';

export const locationTypes = globalCollection<LocationTypeRecord>('location_types', {
  noun: 'location type',
  prefix: 'loctype',
});
