/** The texts of an `md-stepper`. */
export interface StepperMessages {
  back: string;
  next: string;
  finish: string;
  /** The accessible name of the row of headings. */
  steps: string;
  /** The accessible name of a step, with `{number}`, `{count}` and `{label}`. */
  step: string;
  /** Added to the name of a completed step. */
  completed: string;
}

export const english: StepperMessages = {
  back: 'Back',
  next: 'Next',
  finish: 'Finish',
  steps: 'Steps',
  step: 'Step {number} of {count}: {label}',
  completed: 'completed',
};
