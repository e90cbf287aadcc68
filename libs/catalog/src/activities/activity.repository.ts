import { globalCollection } from '#storage';
import { families } from '../families/family.repository.js';
import type { ActivityRecord } from './activity.dto.js';

export const activities = globalCollection<ActivityRecord>('activities', {
  noun: 'activity',
  prefix: 'activity',
  indexes: [{ fields: ['name'], unique: true }],
  references: { applicable_family_keys: { to: () => families } },
});
