import { useMutation } from '@tanstack/react-query';
import { ApiFailure } from '../../api/api-failure';
import { api, asUpload, bodyOf, type Schemas } from '../../api/client';
import { t } from '../../preferences/language';
import { useGarden } from '../../shell/account';
import { Field } from '../../ui/fields';
import { Form } from '../../ui/form';
import { Failure, Loading } from '../../ui/states';
import { Copyable } from '../parts/copyable';
import { guideNotes, Remarks, Warnings } from './guide-notes';

const EXAMPLE = `title: Feeding in coco
language: en
category: fertilization
tags: [ec, coco]
chunks:
  - id: runoff
    title: Reading the runoff
    content: |
      Measure the runoff once a week.
`;

function Refusal({ error }: { error: unknown }) {
  if (!(error instanceof ApiFailure) || error.status !== 422 || error.details.length === 0)
    return <Failure error={error} />;
  const remarks = error.details.map(({ reason }) =>
    t(reason, reason.replace(/^Line (\d+), column/, 'Zeile $1, Spalte')),
  );
  return (
    <Remarks
      tone="danger"
      heading={t('This guide is not valid.', 'Dieser Ratgeber ist nicht gültig.')}
      remarks={remarks}
    />
  );
}

function Preview({ guide }: { guide: Schemas['GuidePreview'] }) {
  return (
    <section className="field" aria-label={t('Preview', 'Vorschau')}>
      <p className="muted">{t('Preview', 'Vorschau')}</p>
      <h3>{guide.title}</h3>
      <p className="muted">{guideNotes(guide, guide.chunks.length).join(' · ')}</p>
      <ul className="rows">
        {guide.chunks.map(({ id, title, words }) => (
          <li key={id}>
            <span>{title || id}</span>
            <span className="muted">
              {words === 1 ? t('1 word', '1 Wort') : t(`${words} words`, `${words} Wörter`)}
            </span>
          </li>
        ))}
      </ul>
      <Warnings warnings={guide.warnings} />
    </section>
  );
}

/** Checks a file as soon as it is chosen, and stores nothing before "Import". */
export function UploadGuide({ onImported }: { onImported: () => void }) {
  const params = { path: useGarden().path };
  const check = useMutation({
    mutationFn: (file: File) =>
      bodyOf(api.POST('/api/v1/t/{tenant_slug}/knowledge/guides/preview', { params, ...asUpload(file) })),
  });
  return (
    <>
      <Field
        name="file"
        type="file"
        accept=".yaml,.yml"
        label={t('YAML file', 'YAML-Datei')}
        hint={t('Up to 1 MiB.', 'Bis zu 1 MiB.')}
        // Otherwise choosing the same file again, after mending it, would not count as a change.
        onClick={(event) => (event.currentTarget.value = '')}
        onChange={({ target }) => (target.files?.[0] ? check.mutate(target.files[0]) : check.reset())}
      />
      {check.isPending && <Loading />}
      <Refusal error={check.error} />
      {check.isSuccess ? (
        <Form
          submit={t('Import', 'Importieren')}
          onSubmit={() =>
            api
              .POST('/api/v1/t/{tenant_slug}/knowledge/guides', { params, ...asUpload(check.variables) })
              .then(onImported)
          }
        >
          <Preview guide={check.data} />
        </Form>
      ) : (
        <details>
          <summary>{t('What does a guide look like?', 'Wie sieht ein Ratgeber aus?')}</summary>
          <Copyable label={t('Example', 'Beispiel')} text={EXAMPLE} />
        </details>
      )}
    </>
  );
}
