import { globalCollection } from '#storage';
import { species } from '../species/species.repository.js';
import type { HarvestIndicatorRecord } from './harvest-indicator.dto.js';

export const harvestIndicators = globalCollection<HarvestIndicatorRecord>('harvest_indicators', {
  noun: 'harvest indicator',
  prefix: 'indicator',
  indexes: [{ fields: ['species_key'] }],
  references: { species_key: { to: () => species, onDelete: 'cascade' } },
});
