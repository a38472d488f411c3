import { line } from '../../../fem/geometry/shapes.ts';
import { defineWorking, quantity } from '../../../model/index.ts';
import { estimates } from './bundle.ts';
import { crossed, hottest, profileAt, selfHeated, widestGap } from './compare.ts';
import { COLD, HOT, type Solved, temperatureAt, testAlong, testUniform } from './fields.ts';
import { conductivityInputs, crossingInputs, selfHeatedInputs } from './inputs.ts';
import { CONDUCTIVITY } from './models.ts';

/** Eqs. (1) to (5). The uniform block is solved by finite elements too, so that (2) and (3) are checks. */
export const test = defineWorking({
  inputs: conductivityInputs,
  outputs: {
    a: quantity('a', 'Width of the section', 'm'),
    b: quantity('b', 'Height of the section', 'm'),
    hot: quantity('T_0', 'Temperature of the hot edge', 'degC'),
    cold: quantity('T_1', 'Temperature of the cold edge', 'degC'),
    difference: quantity('\\Delta T', 'The cold edge’s temperature less the hot edge’s', 'K'),
    left: quantity('T(0,y)', 'Solved temperature at the left edge', 'degC'),
    right: quantity('T(a,y)', 'Solved temperature at the right edge', 'degC'),
    wallSlope: quantity(
      '\\overline{|\\partial T/\\partial y|}',
      'Mean slope that the mesh leaves across the insulated edge',
      'K/m',
    ),
    meanSlope: quantity('|\\Delta T|/a', 'Mean slope along the flow', 'K/m'),
    heatFlowY: quantity('\\Phi_y', 'Heat flow from bottom to top, per metre', 'W/m'),
    slopeX: quantity(
      '\\int_0^b \\frac{\\partial T^*}{\\partial x}\\,dy',
      'The block’s slope, summed over its left edge',
      'K',
    ),
    slopeY: quantity(
      '\\int_0^a \\frac{\\partial T^*}{\\partial y}\\,dx',
      'The block’s slope, summed over its bottom edge',
      'K',
    ),
    x: quantity('x', 'A third of the way across', 'm'),
    uniform: quantity('T^*', 'Solved temperature of the block there', 'degC'),
    series: quantity('\\lambda_\\text{ser}', 'Conductivity of layers in series', CONDUCTIVITY, {
      display: CONDUCTIVITY,
    }),
    parallel: quantity('\\lambda_\\text{par}', 'Conductivity of layers in parallel', CONDUCTIVITY, {
      display: CONDUCTIVITY,
    }),
    maxwell: quantity('\\lambda_M', 'Maxwell’s estimate', CONDUCTIVITY, { display: CONDUCTIVITY }),
    gain: quantity('\\lambda_x^*/\\lambda_i', 'Equivalent conductivity over the insulation’s'),
  },
  compute(bundle) {
    const [alongX, alongY] = [testAlong(0, bundle), testAlong(1, bundle)];
    const { section } = alongX;
    const { width: a, height: b } = section;
    const [blockX, blockY] = [
      testUniform(0, section, alongX.conductivity),
      testUniform(1, section, alongY.conductivity),
    ];
    return {
      ...estimates(bundle),
      a,
      b,
      hot: HOT,
      cold: COLD,
      difference: COLD - HOT,
      // Rounded to a nanokelvin, so that zero does not show as the arithmetic's noise.
      left: Math.round(1e9 * temperatureAt(alongX, [0, b / 3])) / 1e9,
      right: Math.round(1e9 * temperatureAt(alongX, [a, b / 3])) / 1e9,
      wallSlope:
        alongX.field.integrateAlong(line([0, 0], [a / 2, 0]), ({ gradient }) => Math.abs(gradient.y)) / (a / 2),
      meanSlope: (HOT - COLD) / a,
      heatFlowY: alongY.heatFlow,
      slopeX: blockX.field.integrateAlong(line([0, 0], [0, b]), ({ gradient }) => gradient.x),
      slopeY: blockY.field.integrateAlong(line([0, 0], [a, 0]), ({ gradient }) => gradient.y),
      x: a / 3,
      uniform: temperatureAt(blockX, [a / 3, b / 3]),
      gain: alongX.conductivity / bundle.insulationConductivity,
    };
  },
});

export const passage = defineWorking({
  inputs: crossingInputs,
  outputs: {
    a: quantity('a', 'Width of the section', 'm'),
    lambda: quantity('\\lambda_x^*', 'Equivalent conductivity of this bundle', CONDUCTIVITY, { display: CONDUCTIVITY }),
    entry: quantity('T^*(0)', 'Solved temperature of the block’s heated edge', 'degC'),
    deviation: quantity('\\max|T - T^*|', 'Largest difference on the centre line', 'K'),
    share: quantity('\\epsilon', 'That difference over the drop across the block', '1', { display: '%', digits: 2 }),
  },
  compute(inputs) {
    const fields = crossed(inputs);
    const { width, height } = fields.real.section;
    const profile = profileAt(fields, height / 2, 1021);
    const [entry, exit, deviation] = [profile.equivalent[0], profile.equivalent[1020], widestGap(profile)];
    return { a: width, lambda: testAlong(0, inputs).conductivity, entry, deviation, share: deviation / (entry - exit) };
  },
});

/** Each part that is solved has a fair sample of the edge: all of it that does not lie on a mirror. */
function meanEdge({ field, section: { width, height }, mirrors }: Solved): number {
  const quarter = mirrors.length === 2;
  const reach = quarter ? width / 2 : width;
  const edges = [
    line([0, 0], [0, height / 2]),
    line([0, 0], [reach, 0]),
    ...(quarter ? [] : [line([width, 0], [width, height / 2])]),
  ];
  return field.integrateAlong(edges.flat(), ({ temperature }) => temperature) / ((width + height) / (quarter ? 2 : 1));
}

export const budget = defineWorking({
  inputs: selfHeatedInputs,
  outputs: {
    a: quantity('a', 'Width of the section', 'm'),
    b: quantity('b', 'Height of the section', 'm'),
    area: quantity('A_w', 'Cross-section of all the conductors', 'm^2'),
    edge: quantity('\\bar T_\\text{edge}', 'Mean edge temperature of the real bundle', 'degC'),
    equivalentEdge: quantity('\\bar T^*_\\text{edge}', 'Mean edge temperature of the block', 'degC'),
    innerRise: quantity('T_\\text{max} - \\bar T_\\text{edge}', 'Rise of the hot spot over the edge', 'K'),
    shortfall: quantity('T_\\text{max} - T^*_\\text{max}', 'By how much the block underestimates the hot spot', 'K'),
  },
  compute(inputs) {
    const fields = selfHeated(inputs);
    const { width: a, height: b, area } = fields.real.section;
    const [edge, equivalentEdge] = [fields.real, fields.equivalent].map(
      (solved) => fields.shift + fields.scale * meanEdge(solved),
    );
    const peak = hottest(fields, 'real');
    return {
      a,
      b,
      area,
      edge,
      equivalentEdge,
      innerRise: peak - edge,
      shortfall: peak - hottest(fields, 'equivalent'),
    };
  },
});
