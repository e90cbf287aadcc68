import { instant, int, label, list, nested, Nullable, oneOf, prose, Required, text } from '#http';
import { GuideChunk, GuideHeading, GuideSummary } from '../guides/guide.dto.js';

const STATUSES = ['pending', 'indexed', 'failed'] as const;

export class CustomGuideSummary extends GuideSummary {
  @Required(oneOf(STATUSES), { description: 'Keywords find a guide at once; `indexed` means that no work is left.' })
  status: (typeof STATUSES)[number];
  @Nullable(prose()) error: string | null;
  @Required(list(prose())) warnings: string[];
  @Required(instant()) created_at: string;
  @Required(instant()) updated_at: string;
}

export class CustomGuide extends CustomGuideSummary {
  @Required(list(nested(GuideChunk))) chunks: GuideChunk[];
  @Required(text(), { description: 'The YAML text, to edit and send again.' }) source: string;
}

class ChunkPreview {
  @Required(label('lower-leaves')) id: string;
  @Required(label('Lower leaves turn yellow')) title: string;
  @Required(int({ example: 120 })) words: number;
}

export class GuidePreview extends GuideHeading {
  @Required(list(nested(ChunkPreview))) chunks: ChunkPreview[];
  @Required(list(prose())) warnings: string[];
}
