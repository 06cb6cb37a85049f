package dev.locus.oilfield.internal.seismic;

import dev.locus.api.oilfield.Layer;
import java.util.List;
import java.util.stream.Stream;

/**
 * The reflection from the base of a stack of flat layers, by Snell's law (Limbeck, Remark 6.2.5).
 * With ray parameter p and sin θᵢ = p·vᵢ, the offset is Σ 2hᵢ tan θᵢ and the time Σ 2hᵢ/(vᵢ cos
 * θᵢ).
 */
record FlatLayers(List<Layer> layers) implements Moveout {
  static final FlatLayers NONE = new FlatLayers(List.of());

  /**
   * One ray.
   *
   * @param time its travel time
   * @param cosine of its angle with the vertical in the last layer
   */
  record Ray(double time, double cosine) {}

  /** This stack with another layer below. */
  FlatLayers over(Layer layer) {
    return new FlatLayers(Stream.concat(layers.stream(), Stream.of(layer)).toList());
  }

  double t0() {
    return layers.stream().mapToDouble(layer -> 2 * layer.thickness() / layer.velocity()).sum();
  }

  /** Σ vᵢ²·Δtᵢ, which is t0 times the squared RMS velocity. */
  double moment() {
    return layers.stream().mapToDouble(layer -> 2 * layer.thickness() * layer.velocity()).sum();
  }

  double rmsVelocity() {
    return Math.sqrt(moment() / t0());
  }

  @Override
  public double time(double offset) {
    return ray(offset).time();
  }

  /**
   * The ray that emerges at this offset. The unknown is q = tan θ in the fastest layer: the offset
   * is concave and increasing in q, so Newton's method converges from 0 without safeguards.
   */
  Ray ray(double offset) {
    double fastest = layers.stream().mapToDouble(Layer::velocity).max().orElseThrow();
    double q = 0;
    for (int step = 0; step < 60; step++) {
      double miss = Math.abs(offset);
      double slope = 0;
      for (Layer layer : layers) {
        double ratio = layer.velocity() / fastest;
        double root = Math.sqrt(1 + q * q * (1 - ratio * ratio));
        miss -= 2 * layer.thickness() * ratio * q / root;
        slope += 2 * layer.thickness() * ratio / (root * root * root);
      }
      q += miss / slope;
      if (miss <= 1e-10 * Math.abs(offset)) {
        break;
      }
    }
    double time = 0;
    double cosine = 1;
    for (Layer layer : layers) {
      double ratio = layer.velocity() / fastest;
      cosine = Math.sqrt((1 + q * q * (1 - ratio * ratio)) / (1 + q * q));
      time += 2 * layer.thickness() / (layer.velocity() * cosine);
    }
    return new Ray(time, cosine);
  }
}
