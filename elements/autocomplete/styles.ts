import { css } from '../../core/index.js';
import { comboboxStyles } from '../shared/choices/combobox-view.js';
import { color, shape } from '../shared/tokens.js';

export const styles = css`
  .chosen {
    background-color: var(--md-autocomplete-selected-color, ${color('secondary-container')});
    color: var(--md-autocomplete-selected-text-color, ${color('on-secondary-container')});
  }

  ${comboboxStyles}

  .popup {
    --_list-max-height: var(--md-autocomplete-list-max-height, 19.5rem);
    border-radius: var(--md-autocomplete-container-shape, ${shape('extra-small')});
    background: var(--md-autocomplete-container-color, ${color('surface-container')});
  }
  @media (forced-colors: active) {
    .chosen {
      background-color: Highlight;
      color: HighlightText;
      forced-color-adjust: none;
    }
  }
`;
