import type { PickerMessages } from '../picker-field.js';

/** Every text of `md-date-picker`. A `{placeholder}` of the English text can be used in its replacement. */
export interface DatePickerMessages extends PickerMessages {
  previousMonth: string;
  nextMonth: string;
  chooseYear: string;
  chooseMonth: string;
  today: string;
  clear: string;
  /** These three stand for the fields in the `{pattern}`. */
  dayPlaceholder: string;
  monthPlaceholder: string;
  yearPlaceholder: string;
  unreadable: string;
  incomplete: string;
  shortYear: string;
  noSuchMonth: string;
  noSuchDay: string;
  wrongWeekday: string;
  ambiguous: string;
}

export const dateMessages: DatePickerMessages = {
  open: 'Choose date',
  previousMonth: 'Previous month',
  nextMonth: 'Next month',
  chooseYear: 'Choose year',
  chooseMonth: 'Choose month',
  today: 'Today',
  clear: 'Clear',
  dayPlaceholder: 'DD',
  monthPlaceholder: 'MM',
  yearPlaceholder: 'YYYY',
  required: 'Enter a date',
  tooEarly: 'Enter {min} or later',
  tooLate: 'Enter {max} or earlier',
  unreadable: 'Enter a date as {pattern}',
  incomplete: 'Enter the day, month and year',
  shortYear: 'Enter the year with four digits',
  noSuchMonth: 'There is no month {month}. Use {pattern}',
  noSuchDay: '{month} has {days} days',
  wrongWeekday: '{date} is a {weekday}',
  ambiguous: 'This could be {first} or {second}',
};
