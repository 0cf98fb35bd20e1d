import { expect } from 'chai';
import { Chart, registerables } from 'chart.js';
import { GolymerElement, toRaw } from 'golymer';
import { afterTest, captureErrors, mountClass, until } from '../support/fixture.js';

Chart.register(...registerables);

function mountChart(binding) {
  const host = mountClass(
    class extends GolymerElement {
      static template = `<div style="width: 300px"><canvas id="canvas"></canvas></div><p id="text">${binding}</p>`;
      chart = null;
      connectedCallback() {
        super.connectedCallback();
        this.chart = new Chart(this.$.canvas, {
          type: 'bar',
          data: { labels: ['a', 'b'], datasets: [{ label: 'Sales', data: [1, 2] }] },
          options: { animation: { duration: 20 } },
        });
      }
    },
  );
  afterTest(() => host.chart.destroy());
  return host;
}

const heights = (chart) => chart.getDatasetMeta(0).data.map((bar) => Math.round(bar.base - bar.y));

describe('a Chart.js chart in a field', () => {
  const cases = {
    'no binding reads': ['', ''],
    'a path reads': ['[[chart.data.labels.length]] [[chart.width]]', '3 300'],
    'a call reads': ['[[chart.getDatasetMeta(0).data.length]] [[chart.scales.y.max]]', '3 4'],
  };
  for (const [name, [binding, text]] of Object.entries(cases)) {
    it(`draws, animates, grows and is destroyed when ${name} it`, async () => {
      const errors = captureErrors();
      const host = mountChart(binding);
      const { chart } = host;
      chart.data.labels.push('c');
      chart.data.datasets[0].data.push(4);
      chart.update();
      await until(() => {
        const [a, b, c] = heights(chart);
        return c >= Math.floor(chart.chartArea.height) && Math.abs(c - 2 * b) < 3 && Math.abs(b - 2 * a) < 3;
      });
      expect(host.$.text.textContent).to.equal(text);
      expect(Chart.getChart(host.$.canvas)).to.equal(chart);

      chart.data.labels.shift();
      chart.data.datasets[0].data.shift();
      chart.options.scales.y.max = 8;
      chart.update('none');
      expect(heights(chart)).to.have.length(2);
      expect(heights(chart)[1]).to.be.closeTo(chart.chartArea.height / 2, 2);
      if (!binding) expect(toRaw(chart.scales)).to.equal(chart.scales);
      chart.destroy();
      expect(Chart.getChart(host.$.canvas)).to.equal(undefined);
      expect(errors).to.eql([]);
    });
  }
});
