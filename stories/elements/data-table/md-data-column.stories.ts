import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-data-table.js';
import { plants } from './demos/plants.js';

interface Args {
  field: string;
  label: string;
  sortable: boolean;
  numeric: boolean;
  align: string;
  width: string;
  hidden: boolean;
}

const items = plants(4);

const meta: Meta<Args> = {
  title: 'Data/Data column',
  component: 'md-data-column',
  args: {
    field: 'stock',
    label: 'In stock',
    sortable: true,
    numeric: true,
    align: '',
    width: '140px',
    hidden: false,
  },
};
export default meta;

/** The controls change the last column. */
export const Column: StoryObj<Args> = {
  render: (args) => html`
    <md-data-table label="Plants" .items=${items}>
      <md-data-column field="name"></md-data-column>
      <md-data-column label="Kind"><template>[[item.family]] family</template></md-data-column>
      <md-data-column
        field=${args.field}
        label=${args.label}
        ?sortable=${args.sortable}
        ?numeric=${args.numeric}
        align=${args.align}
        width=${args.width}
        ?hidden=${args.hidden}
      ></md-data-column>
    </md-data-table>
  `,
};
