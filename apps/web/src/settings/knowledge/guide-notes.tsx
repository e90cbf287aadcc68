import { categoryLabel } from '../../catalogue/guides';
import { t } from '../../preferences/language';
import { Notice } from '../../ui/states';

export const guideNotes = (
  { category, language }: { category: string; language: string },
  sections: number,
): string[] => [
  categoryLabel(category),
  language.toUpperCase(),
  sections === 1 ? t('1 section', '1 Abschnitt') : t(`${sections} sections`, `${sections} Abschnitte`),
];

export function Remarks({
  tone,
  heading,
  remarks,
}: {
  tone: 'warning' | 'danger';
  heading: string;
  remarks: string[];
}) {
  if (remarks.length === 0) return null;
  return (
    <Notice tone={tone}>
      <strong>{heading}</strong>
      {remarks.map((remark, index) => (
        <p key={index}>{remark}</p>
      ))}
    </Notice>
  );
}

export function Warnings({ warnings }: { warnings: string[] }) {
  return <Remarks tone="warning" heading={t('Worth a look', 'Einen Blick wert')} remarks={warnings} />;
}
