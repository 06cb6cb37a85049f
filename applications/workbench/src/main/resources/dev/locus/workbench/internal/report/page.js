// Draws each figure from the JSON beside it. Names reach the page only as canvas text or textContent.
"use strict";
(() => {
  const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#555555", "#8c6d31"];
  const OVER_RASTER = ["#ff3b30", "#00c2ff", "#ff9f0a", "#ff5fd2", "#32d74b"];
  const PALETTES = {
    grey: [[255, 255, 255], [0, 0, 0]],
    heat: [[20, 12, 70], [50, 90, 150], [35, 160, 135], [150, 210, 70], [253, 235, 60]],
  };
  const GRID = { left: 76, right: 28, top: 40, bottom: 48 };
  const DAY = 86400000;

  const number = (v, digits) => {
    const rounded = Number(v.toPrecision(digits));
    const size = Math.abs(rounded);
    return size !== 0 && (size < 1e-3 || size >= 1e6) ? rounded.toExponential().replace("+", "") : String(rounded);
  };

  const shown = (axis, v) =>
    axis.type === "time" ? new Date(v).toISOString().replace(/(T00:00)?:..\....Z/, "").replace("T", " ")
    : axis.type === "category" ? axis.names[v]
    : number(v, 7);

  const placed = (axis, v) =>
    v === null || (axis.type === "log" && v <= 0) ? NaN : axis.type === "time" ? v * DAY : v;

  const extent = (lists) => {
    let low = Infinity, high = -Infinity;
    for (const list of lists) {
      for (const v of list) {
        if (v !== null) { low = Math.min(low, v); high = Math.max(high, v); }
      }
    }
    return low <= high ? [low, high] : [0, 1];
  };

  function axisOption(axis, range, gap, room, fromZero) {
    const option = {
      type: axis.type, name: axis.label, nameLocation: "middle", nameGap: gap, inverse: !!axis.inverted,
      scale: !fromZero, data: axis.names, axisLine: { show: true, onZero: false }, axisLabel: { hideOverlap: true },
    };
    if (axis.type === "value" || axis.type === "log") {
      option.axisLabel.formatter = (v) => number(v, 7);
    }
    if (axis.type === "category" && axis.names.length <= 12) {
      Object.assign(option.axisLabel, { interval: 0, hideOverlap: false, overflow: "truncate", width: room / axis.names.length });
    }
    if (range) {
      [option.min, option.max] = range.map((v) => placed(axis, v));
      const round = (v) => Number(v.toPrecision(3)) === v;
      option.axisLabel.showMinLabel = round(range[0]) ? null : false;
      option.axisLabel.showMaxLabel = round(range[1]) ? null : false;
    }
    return option;
  }

  function seriesOption(spec, series, colour) {
    const option = {
      name: series.name, color: colour, z: 3, emphasis: { disabled: true },
      data: series.x.map((x, i) => [placed(spec.x, x), placed(spec.y, series.y[i])]),
    };
    const count = series.x.length;
    // A logarithmic axis has no zero for a bar to stand on.
    switch (series.kind === "bar" && spec.y.type === "log" ? "scatter" : series.kind) {
      case "bar":
        return { ...option, type: "bar", barMaxWidth: 40 };
      case "scatter":
        return { ...option, type: "scatter", symbolSize: count > 1000 ? 3 : count > 100 ? 5 : 8, progressive: 0 };
      case "rings":
        return { ...option, type: "scatter", symbolSize: 14, progressive: 0,
          itemStyle: { color: "transparent", borderColor: colour, borderWidth: 2, opacity: 1 } };
      case "area":
        return { ...option, type: "line", showSymbol: false, stack: "areas", areaStyle: {}, lineStyle: { width: 0 } };
      default:
        return { ...option, type: "line", showSymbol: count === 1,
          lineStyle: { width: 1.8, type: series.kind === "dashed" ? "dashed" : "solid" } };
    }
  }

  // The outer edges of the cells around monotonic centres.
  function edges(centres) {
    const [low, high] = extent([centres]);
    const half = high > low ? (high - low) / (centres.length - 1) / 2 : 0.5;
    return [low - half, high + half];
  }

  // For each pixel along an axis, the index of the nearest centre; the centres may be uneven.
  function nearest(centres, descending) {
    const [low, high] = edges(centres);
    const order = centres.map((_, i) => i).sort((a, b) => centres[a] - centres[b]);
    const pixels = Math.min(4096, centres.length * Math.ceil(1000 / centres.length));
    let k = 0;
    const indices = Array.from({ length: pixels }, (_, p) => {
      const v = low + ((high - low) * (p + 0.5)) / pixels;
      while (k + 1 < order.length && centres[order[k]] + centres[order[k + 1]] < 2 * v) k++;
      return order[k];
    });
    return descending ? indices.reverse() : indices;
  }

  function rasterOption(spec) {
    const raster = spec.raster, stops = PALETTES[raster.palette], levels = atob(raster.levels);
    const colours = Array.from({ length: 256 }, (_, level) => {
      const at = (level / 255.001) * (stops.length - 1), k = Math.floor(at);
      return [...stops[k].map((c, i) => c + (stops[k + 1][i] - c) * (at - k)), 255];
    });
    const columns = nearest(raster.x, spec.x.inverted), rows = nearest(raster.y, !spec.y.inverted);
    const picture = new ImageData(columns.length, rows.length);
    rows.forEach((j, row) => columns.forEach((i, column) =>
      picture.data.set(colours[levels.charCodeAt(i * raster.y.length + j)], 4 * (row * columns.length + column))));
    const image = Object.assign(document.createElement("canvas"), { width: columns.length, height: rows.length });
    image.getContext("2d").putImageData(picture, 0, 0);
    const xs = edges(raster.x), ys = edges(raster.y);
    const renderItem = (_, api) => {
      const a = api.coord([xs[0], ys[0]]), b = api.coord([xs[1], ys[1]]);
      return { type: "image", style: { image, x: Math.min(a[0], b[0]), y: Math.min(a[1], b[1]),
        width: Math.abs(a[0] - b[0]), height: Math.abs(a[1] - b[1]) } };
    };
    return { type: "custom", renderItem, data: [[xs[0], ys[0]]], clip: true, silent: true, z: 1, tooltip: { show: false } };
  }

  function colourKey(raster) {
    const key = Object.assign(document.createElement("div"), { className: "key" });
    const scale = Object.assign(document.createElement("span"), { className: "scale" });
    scale.style.background = `linear-gradient(to right, ${PALETTES[raster.palette].map((c) => `rgb(${c})`)})`;
    key.append(number(raster.low ?? NaN, 3), scale, number(raster.high ?? NaN, 3));
    return key;
  }

  function ranges(spec, box) {
    const given = (name) =>
      "min" in spec[name] ? [spec[name].min, spec[name].max] : spec.raster ? edges(spec.raster[name]) : null;
    const both = [given("x"), given("y")];
    if (!spec.equalAspect) return both;
    const spans = ["x", "y"].map((name, i) => both[i] ?? extent(spec.series.map((series) => series[name])));
    const pixels = [box.clientWidth - GRID.left - GRID.right, box.clientHeight - GRID.top - GRID.bottom];
    const unit = 1.08 * Math.max(...spans.map(([low, high], i) => (high - low) / pixels[i])) || 0.01;
    return spans.map(([low, high], i) => [-1, 1].map((side) => (low + high + side * unit * pixels[i]) / 2));
  }

  function tooltip(spec, items) {
    const box = document.createElement("div");
    for (const item of [].concat(items).slice(0, 12)) {
      if (!item.value.some(Number.isNaN)) {
        box.appendChild(document.createElement("div")).textContent =
          `${item.seriesName}: ${shown(spec.x, item.value[0])}, ${shown(spec.y, item.value[1])}`;
      }
    }
    return box;
  }

  function draw(box) {
    const spec = JSON.parse(box.nextElementSibling.textContent);
    box.style.height = `${spec.height ?? 360}px`;
    const names = [...new Set(spec.series.map((series) => series.name))];
    const colours = spec.raster ? OVER_RASTER : COLOURS;
    const series = spec.series.map((s) => seriesOption(spec, s, colours[names.indexOf(s.name) % colours.length]));
    if (spec.raster) {
      series.push(rasterOption(spec));
      box.parentNode.append(colourKey(spec.raster));
    }
    const has = (...kinds) => spec.series.some((s) => kinds.includes(s.kind));
    const axes = () => {
      const [x, y] = ranges(spec, box);
      return {
        xAxis: axisOption(spec.x, x, 30, box.clientWidth - GRID.left - GRID.right, false),
        yAxis: axisOption(spec.y, y, 58, Infinity, has("bar", "area")),
      };
    };
    const chart = echarts.init(box);
    chart.setOption({
      ...axes(), series, grid: GRID, animation: false, useUTC: true,
      legend: { type: "scroll", data: names, show: names.length > 1 || !!spec.raster, left: GRID.left, right: 100, top: 8 },
      toolbox: { right: 8, feature: { dataZoom: { filterMode: "none" }, saveAsImage: { name: "chart" } } },
      tooltip: { trigger: has("line", "dashed", "area") && !spec.equalAspect ? "axis" : "item", confine: true,
        formatter: (items) => tooltip(spec, items) },
    });
    addEventListener("resize", () => { chart.resize(); chart.setOption(axes()); });
  }

  document.querySelectorAll(".chart").forEach(draw);
})();
