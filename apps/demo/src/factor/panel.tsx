import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { plainText } from '../plain-text.js';
import { Notices } from '../ui/notices.js';
import { CopyButton, DownloadButton } from '../ui/save.js';
import { SourceBox, sourceOf } from '../ui/source.js';
import { TaskForm } from '../ui/task-form.js';
import { grouped } from '../words.js';
import { useTask } from '../worker/use-task.js';
import { AnswerSection } from './answer.js';
import { OPENING } from './examples.js';
import { fromFragment, type Request, toFragment } from './request.js';
import { ExamplePicker, FileButton, Settings } from './settings.js';
import type { View } from './view.js';

export function FactorPanel(): JSX.Element {
  const [request, setRequest] = useState(OPENING);
  const [shareable, setShareable] = useState(true);
  const [state, runner] = useTask<Request, View>((api) => api.factor);
  const { view, phase, failure } = state;

  function run(next: Request): void {
    setRequest(next);
    setShareable(typeof next.input === 'string');
    runner.start(next);
  }

  function runAndRemember(next: Request): void {
    const fragment = toFragment(next);
    if (fragment !== location.hash)
      history.pushState(null, '', location.pathname + location.search + fragment);
    run(next);
  }

  useEffect(() => {
    function followAddress(): void {
      const shared = fromFragment(location.hash) ?? OPENING;
      run({ ...shared, input: sourceOf(shared.input as string) });
    }
    followAddress();
    addEventListener('popstate', followAddress);
    return () => removeEventListener('popstate', followAddress);
  }, []);

  const exports = phase === 'done' && (
    <span class="exports">
      <CopyButton label="Copy text" content={() => runner.api.exportAnswers('text')} />
      <CopyButton label="Copy LaTeX" content={() => runner.api.exportAnswers('latex')} />
      {shareable && <CopyButton label="Copy link" content={async () => plainText(location.href)} />}
      <DownloadButton
        label="Download"
        name="factorization.txt"
        content={() => runner.api.exportAnswers('text')}
      />
    </span>
  );

  return (
    <>
      <TaskForm
        action="Factor"
        state={state}
        onStart={() => runAndRemember(request)}
        onCancel={() => runner.cancel()}
        extra={
          <>
            <FileButton onOpen={(input) => runAndRemember({ ...request, input })} />
            {exports}
          </>
        }
      >
        <ExamplePicker current={request} onPick={runAndRemember} />
        <SourceBox
          label={
            request.kind === 'matrix'
              ? 'Matrix, one row a line with commas between the entries'
              : 'Polynomial, typed or pasted from LaTeX or an algebra system'
          }
          source={request.input}
          onChange={(input) => setRequest({ ...request, input })}
          failure={failure}
        />
        <Settings request={request} onChange={setRequest} />
      </TaskForm>
      {view && <Notices notices={view.notices} />}
      {view?.answers.map((answer, index) => (
        <AnswerSection
          key={index}
          answer={answer}
          index={index}
          worker={phase === 'done' ? runner : undefined}
        />
      ))}
      {view && view.answerCount > view.answers.length && (
        <p class="notice">
          These are the first {view.answers.length} of {grouped(view.answerCount)} polynomials. A copy or a
          download holds them all.
        </p>
      )}
    </>
  );
}
