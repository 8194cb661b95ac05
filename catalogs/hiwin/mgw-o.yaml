# HIWIN MGW-O series. Figures from HIWIN's linear guideway catalog G99TE20-1808, page 88 and those before,
# model-transcribed.
format: 1
vendor: HIWIN
series: MGW-O
edition: HIWIN G99TE20-1808
rolling_element: ball
rating_basis_km: 50
profile: miniature
units: {force: kN, moment: N*m, torque: N*cm, tolerance: um}
load_rule: {smaller_share: 0.5}
friction_coefficient: 0.004
bolt_torques:
  M2.5: {steel: 118, cast iron: 78.4, aluminium: 58.8}
  M3: {steel: 186, cast iron: 127, aluminium: 98}
  M4: {steel: 392, cast iron: 274, aluminium: 206}
ours:
  nipple_length: "Our reading of column G, made without the drawing."
  order_marks: "The source has E for a special rail. We write it for end distances that are not standard."
  nipple: "Our reading of column Gn, made without the drawing, where it is a thread."
  order_codes: "The printed codes have -O after other options, as in +U/RC/-O. Where there are none, we write
    -O alone."
options:
  preload:
    label: Preload
    default: Z0
    choices:
      ZF: {text: clearance, preload: 0, has_play: true}
      Z0: {text: no preload, preload: 0}
      Z1: {text: preload 0.02 C, preload: 0.02}
  accuracy:
    label: Accuracy
    default: C
    choices:
      C: {text: normal}
      H: {text: high}
      P: {text: precision}
  seal:
    label: Seals
    default: standard
    choices:
      standard: {code: "", text: standard seals}
      U: {text: with bottom seals}
  material:
    label: Material
    default: stainless
    choices:
      stainless: {code: M, text: stainless steel}
      carbon: {code: "", text: carbon steel}
      HC: {text: "carbon steel, hard chrome"}
      NC: {text: "carbon steel, black chrome"}
  cap:
    label: Hole caps
    default: standard
    choices:
      standard: {code: "", text: standard caps}
      RC: {text: reinforced caps}
  block_design:
    label: Block design
    default: standard
    choices:
      standard: {code: "", text: as in the catalog}
      special: {code: E, text: "special, to your drawing"}
restrictions:
  - {when: {accuracy: [H, P]}, allow: {preload: [Z0, Z1]}}
  - {when: {size: [5, 7]}, allow: {seal: [standard]}}
  - {when: {size: [5, 7, 9, 12, 15]}, allow: {cap: [standard]}}
  - {when: {size: [5]}, allow: {material: [stainless]}}
order_codes:
  set: "{block_type}{block_design}{blocks}R{length}{special_ends}{preload}{accuracy}{material}{rails}[+{seal/cap}/]-O"
  block: "{block_type}{block_design}{preload}{accuracy}{material}[+{seal}/]-O"
  rail: "{rail}R{length}{special_ends}{accuracy}{material}[+{cap}]"
order_marks: {special_ends: E}
by_size:
  - {rail: {radial_clearance: {ZF: [4, 10]}, tolerances: {C: {height: 40, side_offset: 40,
     height_variation: 30, side_offset_variation: 30}, H: {height: 20, side_offset: 25, height_variation: 15,
     side_offset_variation: 20}, P: {height: 10, side_offset: 15, height_variation: 7,
     side_offset_variation: 10}}, running_parallelism: {C: {50: 12, 80: 13, 125: 14, 200: 15, 250: 16,
     315: 17, 400: 18, 500: 19, 630: 20, 800: 22, 1000: 23, 1200: 25, 1300: 25, 1400: 26, 1500: 27, 1600: 28,
     1700: 29, 1800: 30, 1900: 30, 2000: 31}, H: {50: 6, 80: 7, 125: 8, 200: 9, 250: 10, 315: 11, 400: 11,
     500: 12, 630: 13, 800: 14, 1000: 16, 1200: 18, 1300: 18, 1400: 19, 1500: 19, 1600: 20, 1700: 20,
     1800: 21, 1900: 21, 2000: 22}, P: {50: 2, 80: 3, 125: 3.5, 200: 4, 250: 5, 315: 5, 400: 6, 500: 6,
     630: 7, 800: 8, 1000: 9, 1200: 11, 1300: 11, 1400: 12, 1500: 12, 1600: 13, 1700: 14, 1800: 14, 1900: 15,
     2000: 15}}}}
rails:
  - {model: MGWR5, size: 5, width: 10, height: 4, pitch: 20, end_distance: 5, hole_diameter: 3,
     counterbore_diameter: 5.5, counterbore_depth: 1.6, bolt: M2.5x7, mass_per_metre: 0.34, max_length: 250,
     max_end_distance: 10, rail_corner_radius: 0.1, block_corner_radius: 0.2, rail_shoulder_height: 1.2,
     block_shoulder_height: 2, parallelism_tolerance: {ZF: 2, Z0: 2, Z1: 2}, level_tolerance: {ZF: 20, Z0: 20,
     Z1: 2}, level_tolerance_span: 200}
  - {model: MGWR7, size: 7, width: 14, height: 5.2, pitch: 30, end_distance: 10, min_end_distance: 6,
     max_end_distance: 15, hole_diameter: 3.5, counterbore_diameter: 6, counterbore_depth: 3.2, bolt: M3x6,
     mass_per_metre: 0.51, max_length: 600, max_length_with: {material=carbon: 2000, material=HC: 2000,
     material=NC: 2000}, rail_corner_radius: 0.2, block_corner_radius: 0.2, rail_shoulder_height: 1.7,
     block_shoulder_height: 3, parallelism_tolerance: {ZF: 3, Z0: 3, Z1: 3}, level_tolerance: {ZF: 25, Z0: 25,
     Z1: 3}, level_tolerance_span: 200}
  - {model: MGWR9, size: 9, width: 18, height: 7, pitch: 30, end_distance: 10, min_end_distance: 6,
     max_end_distance: 15, hole_diameter: 3.5, counterbore_diameter: 6, counterbore_depth: 4.5, bolt: M3x8,
     mass_per_metre: 0.91, max_length: 2000, rail_corner_radius: 0.3, block_corner_radius: 0.3,
     rail_shoulder_height: 2.5, block_shoulder_height: 3, parallelism_tolerance: {ZF: 4, Z0: 4, Z1: 3},
     level_tolerance: {ZF: 35, Z0: 35, Z1: 6}, level_tolerance_span: 200}
  - {model: MGWR12, size: 12, width: 24, height: 8.5, pitch: 40, end_distance: 15, min_end_distance: 8,
     max_end_distance: 20, hole_diameter: 4.5, counterbore_diameter: 8, counterbore_depth: 4.5, bolt: M4x8,
     mass_per_metre: 1.49, max_length: 2000, rail_corner_radius: 0.4, block_corner_radius: 0.4,
     rail_shoulder_height: 3, block_shoulder_height: 4, parallelism_tolerance: {ZF: 9, Z0: 9, Z1: 5},
     level_tolerance: {ZF: 50, Z0: 50, Z1: 12}, level_tolerance_span: 200}
  - {model: MGWR15, size: 15, width: 42, height: 9.5, pitch: 40, end_distance: 15, min_end_distance: 8,
     max_end_distance: 20, hole_diameter: 4.5, counterbore_diameter: 8, counterbore_depth: 4.5,
     hole_row_spacing: 23, bolt: M4x10, mass_per_metre: 2.86, max_length: 2000, rail_corner_radius: 0.4,
     block_corner_radius: 0.8, rail_shoulder_height: 3, block_shoulder_height: 5,
     parallelism_tolerance: {ZF: 10, Z0: 10, Z1: 6}, level_tolerance: {ZF: 60, Z0: 60, Z1: 20},
     level_tolerance_span: 200}
blocks:
  - {model: MGW5C-O, rail: MGWR5, form: square, height: 6.5, width: 17, length: 20.5, body_length: 14.1,
     clearance: 1.5, side_offset: 3.5, hole_spacing_across: 13, thread: M2.5, thread_depth: 1.5,
     dynamic_rating: 0.68, static_rating: 1.18, roll_moment: 5.5, pitch_moment: 2.7, yaw_moment: 2.7,
     mass: 0.006, code_fields: {block_type: MGW5C}, also_named: [MGW5C]}
  - {model: MGW7C-O, rail: MGWR7, form: square, height: 9, width: 25, length: 31.2, body_length: 21,
     clearance: 1.9, side_offset: 5.5, hole_spacing_across: 19, hole_spacing_along: 10, thread: M3,
     thread_depth: 3, dynamic_rating: 1.37, static_rating: 2.06, roll_moment: 15.70, pitch_moment: 7.14,
     yaw_moment: 7.14, mass: 0.018, code_fields: {block_type: MGW7C}}
  - {model: MGW7H-O, rail: MGWR7, form: square, height: 9, width: 25, length: 41, body_length: 30.8,
     clearance: 1.9, side_offset: 5.5, hole_spacing_across: 19, hole_spacing_along: 19, thread: M3,
     thread_depth: 3, dynamic_rating: 1.77, static_rating: 3.14, roll_moment: 23.45, pitch_moment: 15.53,
     yaw_moment: 15.53, mass: 0.026, code_fields: {block_type: MGW7H}}
  - {model: MGW9C-O, rail: MGWR9, form: square, height: 12, width: 30, length: 39.7, body_length: 27.5,
     clearance: 2.95, side_offset: 6, hole_spacing_across: 21, hole_spacing_along: 12, thread: M3,
     thread_depth: 3, dynamic_rating: 2.75, static_rating: 4.12, roll_moment: 40.12, pitch_moment: 18.96,
     yaw_moment: 18.96, mass: 0.038, code_fields: {block_type: MGW9C}}
  - {model: MGW9H-O, rail: MGWR9, form: square, height: 12, width: 30, length: 50.7, body_length: 38.5,
     clearance: 2.95, side_offset: 6, hole_spacing_across: 23, hole_spacing_along: 24, thread: M3,
     thread_depth: 3, dynamic_rating: 3.43, static_rating: 5.89, roll_moment: 54.54, pitch_moment: 34.00,
     yaw_moment: 34.00, mass: 0.053, code_fields: {block_type: MGW9H}}
  - {model: MGW12C-O, rail: MGWR12, form: square, height: 14, width: 40, length: 45.1, body_length: 31.3,
     clearance: 3.45, side_offset: 8, hole_spacing_across: 28, hole_spacing_along: 15, thread: M3,
     thread_depth: 3.6, dynamic_rating: 3.92, static_rating: 5.59, roll_moment: 70.34, pitch_moment: 27.8,
     yaw_moment: 27.8, mass: 0.066, code_fields: {block_type: MGW12C}}
  - {model: MGW12H-O, rail: MGWR12, form: square, height: 14, width: 40, length: 59.4, body_length: 45.6,
     clearance: 3.45, side_offset: 8, hole_spacing_across: 28, hole_spacing_along: 28, thread: M3,
     thread_depth: 3.6, dynamic_rating: 5.1, static_rating: 8.24, roll_moment: 102.7, pitch_moment: 57.37,
     yaw_moment: 57.37, mass: 0.093, code_fields: {block_type: MGW12H}}
  - {model: MGW15C-O, rail: MGWR15, form: square, height: 16, width: 60, length: 53.8, body_length: 38,
     clearance: 3.45, side_offset: 9, hole_spacing_across: 45, hole_spacing_along: 20, thread: M4,
     thread_depth: 4.2, nipple: M3, nipple_length: 5.2, dynamic_rating: 6.77, static_rating: 9.22,
     roll_moment: 199.34, pitch_moment: 56.66, yaw_moment: 56.66, mass: 0.138,
     code_fields: {block_type: MGW15C}}
  - {model: MGW15H-O, rail: MGWR15, form: square, height: 16, width: 60, length: 72.8, body_length: 57,
     clearance: 3.45, side_offset: 9, hole_spacing_across: 45, hole_spacing_along: 35, thread: M4,
     thread_depth: 4.2, nipple: M3, nipple_length: 5.2, dynamic_rating: 8.93, static_rating: 13.38,
     roll_moment: 299.01, pitch_moment: 122.60, yaw_moment: 122.60, mass: 0.200,
     code_fields: {block_type: MGW15H}}
left_out:
  - {model: MGW5CL-O, reason: "Its two holes lie on the center line, so it has no hole spacing across."}
