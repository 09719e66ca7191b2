// The chart type "boxplot" of the Benchmarker's page, whose Chart.js plugin has no WebJar.
// Each box is a floating bar from the first to the third quartile, with whiskers and the median drawn over it.
(() => {
  class BoxPlotController extends Chart.BarController {
    static id = 'boxplot';
    static defaults = { ...Chart.BarController.defaults, borderSkipped: false, minBarLength: 2 };
    static overrides = {
      scales: { _index_: Chart.BarController.overrides.scales._index_, _value_: { type: 'linear', grace: '5%' } },
      plugins: {
        tooltip: {
          callbacks: {
            label: ({ dataset, raw }) => `${dataset.label}: min ${raw.min}, median ${raw.median}, max ${raw.max}`,
          },
        },
      },
    };

    parse(start, count) {
      const boxes = this.getDataset().data;
      const ranges = boxes.map((box) => (box ? [box.q1, box.q3] : null));
      this._cachedMeta._parsed = this.parsePrimitiveData(this._cachedMeta, ranges, 0, boxes.length);
    }

    getMinMax(scale, canStack) {
      if (scale !== this._cachedMeta.vScale) {
        return super.getMinMax(scale, canStack);
      }
      const boxes = this.getDataset().data.filter(Boolean);
      return { min: Math.min(...boxes.map((box) => box.min)), max: Math.max(...boxes.map((box) => box.max)) };
    }

    draw() {
      super.draw();
      const { ctx } = this.chart;
      const y = (value) => this._cachedMeta.vScale.getPixelForValue(value);
      const line = (x1, from, x2, to) => {
        ctx.moveTo(x1, y(from));
        ctx.lineTo(x2, y(to));
      };
      this.getDataset().data.forEach((box, index) => {
        if (!box) {
          return;
        }
        const { x, width, options } = this._cachedMeta.data[index];
        ctx.save();
        ctx.strokeStyle = options.borderColor;
        ctx.lineWidth = 2;
        ctx.beginPath();
        line(x, box.min, x, box.q1);
        line(x, box.q3, x, box.max);
        line(x - width / 2, box.median, x + width / 2, box.median);
        ctx.stroke();
        ctx.restore();
      });
    }
  }

  Chart.register(BoxPlotController);
})();
