# Bosch Rexroth roller rail systems, BLS. Figures from the catalog R999000353, pages 86 to 89 and the general
# sections. Model-transcribed.
format: 1
vendor: Bosch Rexroth
series: BLS
edition: "Bosch Rexroth R999000353, 2014-05"
rolling_element: roller
rating_basis_km: 100
profile: standard
units: {force: "N", moment: N*m, torque: N*m, tolerance: um}
note: >-
  The names of blocks and rails are ours; a block also answers to the start of its part number. Running
  parallelism is printed only as a chart. Torques are those of bolts of class 8.8. The height of the rail
  includes its cover strip. The printed rail bolts, M12x30 and M14x35, would not reach through the rail, so
  only their threads are given.
load_rule: {smaller_share: 1}
friction_coefficient: 0.001
max_speed: 3
max_acceleration: 150
min_temperature_c: -10
max_temperature_c: 80
bolt_torques:
  M12: {steel: 83}
  M14: {steel: 130}
ours:
  clearance: "Column H less column H1."
  counterbore_depth: "Column H2 less column N6 of the table of rails."
  level_tolerance: "Printed as a factor times the rail span; worked out for 1000 mm. Rexroth subtracts the
    height tolerance of the accuracy class from the result, which this figure leaves in."
  seal_friction: "Printed as a guide value for the whole sealed and greased block. Starting takes up to twice
    as much."
  order_codes: "Blocks and rails have separate part numbers. For a set we join the two with the count of
    blocks."
options:
  preload:
    label: Preload
    default: C2
    choices:
      C2: {code: 2, text: preload class C2, advice: "high loads with high rigidity; single rails"}
      C3: {code: 3, text: preload class C3, advice: "the most rigid machines, such as precision machine
        tools"}
  accuracy:
    label: Accuracy
    default: H
    choices:
      H: {code: 3, text: high}
      P: {code: 2, text: precision}
      SP: {code: 1, text: super precision}
  seal:
    label: Seals
    default: standard
    choices:
      standard: {code: "", text: standard seals}
restrictions:
  - {when: {accuracy: [H]}, allow: {preload: [C2]}}
order_codes:
  set: "{blocks} x {stem}{preload}{accuracy} 10 + {rail_stem}{accuracy} {version}{rail_pieces}, {length} mm"
  block: "{stem}{preload}{accuracy} 10"
  rail: "{rail_stem}{accuracy} {version}{rail_pieces}, {length} mm"
unmarked_ends: standard
level_includes_accuracy: true
by_size:
  - {block: {level_tolerance_along: 30}}
  - {rail: {tolerances: {H: {height: 40, side_offset: 20, height_variation: 15, side_offset_variation: 15},
     P: {height: 20, side_offset: 10, height_variation: 7, side_offset_variation: 7}, SP: {height: 10,
     side_offset: 7, height_variation: 5, side_offset_variation: 5}}}}
  - {sizes: [55], block: {seal_friction: {standard: 70}}}
  - {sizes: [65], block: {seal_friction: {standard: 90}}}
rails:
  - {model: R1875-55, size: 55, width: 85, height: 47.85, pitch: 60, end_distance: 28, min_end_distance: 18,
     hole_diameter: 14, counterbore_diameter: 20, counterbore_depth: 16.65, mass_per_metre: 24.7,
     max_length: 3956, parallelism_tolerance: {C2: 16, C3: 11}, level_tolerance: {C2: 170, C3: 120},
     level_tolerance_span: 1000, hole_row_spacing: 32, bolt: M12, rail_shoulder_height: 7,
     block_shoulder_height: 10, rail_corner_radius: 1.2, block_corner_radius: 1,
     code_fields: {rail_stem: R1875 56, version: 3}}
  - {model: R1875-65, size: 65, width: 100, height: 58.15, pitch: 75, end_distance: 35.5,
     min_end_distance: 20, hole_diameter: 16, counterbore_diameter: 24, counterbore_depth: 19.15,
     mass_per_metre: 34.7, max_length: 3971, parallelism_tolerance: {C2: 22, C3: 16},
     level_tolerance: {C2: 170, C3: 120}, level_tolerance_span: 1000, hole_row_spacing: 38, bolt: M14,
     rail_shoulder_height: 7, block_shoulder_height: 14, rail_corner_radius: 1.2, block_corner_radius: 1,
     code_fields: {rail_stem: R1875 66, version: 3}}
blocks:
  - {model: BLS55, rail: R1875-55, form: square, height: 80, width: 165, length: 205.5, body_length: 162.1,
     clearance: 12, side_offset: 40, hole_spacing_across: 140, hole_spacing_along: 95, thread: M12,
     thread_depth: 19, dynamic_rating: 165000, static_rating: 345300, roll_moment: 15650, pitch_moment: 8440,
     yaw_moment: 8440, mass: 11.5, preload_forces: {C2: 13200, C3: 21500}, also_named: [R1872 5, BLS55/85],
     code_fields: {stem: R1872 5}, note: "The table gives only the spacing of the outer holes; any between
     them are not drawn."}
  - {model: BLS65, rail: R1875-65, form: square, height: 100, width: 200, length: 254, body_length: 194,
     clearance: 14, side_offset: 50, hole_spacing_across: 172, hole_spacing_along: 110, thread: M14,
     thread_depth: 20, dynamic_rating: 265500, static_rating: 525600, roll_moment: 28350, pitch_moment: 15760,
     yaw_moment: 15760, mass: 20.7, preload_forces: {C2: 21200, C3: 34500}, also_named: [R1872 6, BLS65/100],
     code_fields: {stem: R1872 6}, note: "The table gives only the spacing of the outer holes; any between
     them are not drawn."}
