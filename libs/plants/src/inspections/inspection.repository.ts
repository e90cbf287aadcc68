import { diseases, pests } from '#catalog';
import { tenantCollection } from '#storage';
import { PHOTO_REFS } from '../photos/photo.repository.js';
import { OF_PLANT } from '../plants/plant.repository.js';
import type { InspectionInput } from './inspection.dto.js';

export interface InspectionRecord extends InspectionInput {
  plant_key: string;
  inspected_at: string;
  created_by: string;
}

export const inspections = tenantCollection<InspectionRecord>('inspections', {
  noun: 'inspection',
  prefix: 'insp',
  indexes: [{ fields: ['plant_key', 'inspected_at'] }],
  references: {
    plant_key: OF_PLANT,
    detected_pest_keys: { to: () => pests },
    detected_disease_keys: { to: () => diseases },
    photo_refs: PHOTO_REFS,
  },
});
