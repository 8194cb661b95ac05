# Bosch Rexroth roller rail systems, SNH. Figures from the catalog R999000353, pages 60, 61 and 66 to 77 and
# the general sections. Model-transcribed.
format: 1
vendor: Bosch Rexroth
series: SNH
edition: "Bosch Rexroth R999000353, 2014-05"
rolling_element: roller
rating_basis_km: 100
profile: standard
units: {force: "N", moment: N*m, torque: N*m, tolerance: um}
note: >-
  The names of blocks and rails are ours; a block also answers to the start of its part number. Running
  parallelism is printed only as a chart. Torques are those of bolts of class 8.8. The rail is 0.2 to 0.3 mm
  higher with a cover strip. This edition marks sizes 25 and 30 as in preparation.
load_rule: {smaller_share: 1}
friction_coefficient: 0.001
max_speed: 4
max_acceleration: 150
min_temperature_c: -10
max_temperature_c: 80
bolt_torques:
  M6: {steel: 10}
  M8: {steel: 24}
  M12: {steel: 83}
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
      UP: {code: 9, text: ultra precision}
  mounting:
    label: Rail mounting
    default: top
    choices:
      top: {code: "", text: bolted from above}
      bottom: {code: "", text: bolted from below}
  rail_cover:
    label: Rail cover
    default: standard
    choices:
      standard: {code: "", text: "plastic caps, where the rail has counterbores"}
      strip: {code: "", text: cover strip with clamps}
      for_strip: {code: "", text: prepared for a cover strip}
  seal:
    label: Seals
    default: standard
    choices:
      standard: {code: "", text: standard seals}
restrictions:
  - {when: {accuracy: [H]}, allow: {preload: [C2]}}
  - {when: {mounting: [bottom]}, allow: {rail_cover: [standard]}}
order_codes:
  set: "{blocks} x {stem}{preload}{accuracy} 2X + {rail_stem}{accuracy} {version}{rail_pieces}, {length} mm"
  block: "{stem}{preload}{accuracy} 2X"
  rail: "{rail_stem}{accuracy} {version}{rail_pieces}, {length} mm"
unmarked_ends: standard
level_includes_accuracy: true
by_size:
  - {block: {level_tolerance_along: 43}}
  - {rail: {tolerances: {H: {height: 40, side_offset: 20, height_variation: 15, side_offset_variation: 15},
     P: {height: 20, side_offset: 10, height_variation: 7, side_offset_variation: 7}, SP: {height: 10,
     side_offset: 7, height_variation: 5, side_offset_variation: 5}, UP: {height: 5, side_offset: 5,
     height_variation: 3, side_offset_variation: 3}}}}
  - {sizes: [25], block: {seal_friction: {standard: 30}}}
  - {sizes: [35], block: {seal_friction: {standard: 40}}}
  - {sizes: [45], block: {seal_friction: {standard: 60}}}
rails:
  - {model: R1805-25, size: 25, width: 23, height: 23.40, pitch: 30.0, end_distance: 13.00,
     min_end_distance: 13, hole_diameter: 7, counterbore_diameter: 11, counterbore_depth: 9.1,
     mass_per_metre: 3.1, max_length: 3986, parallelism_tolerance: {C2: 7, C3: 5}, level_tolerance: {C2: 170,
     C3: 120}, level_tolerance_span: 1000, bolt: M6x30, bottom_thread: M6, bottom_thread_depth: 12,
     rail_shoulder_height: 3, block_shoulder_height: 5, rail_corner_radius: 0.8, block_corner_radius: 0.8,
     code_fields: {rail_stem: R1805 25, version: 3},
     code_fields_with: {mounting=bottom: {rail_stem: R1807 20}, rail_cover=strip: {rail_stem: R1805 23},
     rail_cover=for_strip: {rail_stem: R1805 22}}}
  - {model: R1805-30, size: 30, width: 28, height: 27.80, pitch: 40.0, end_distance: 18.00,
     min_end_distance: 16, hole_diameter: 9, counterbore_diameter: 15, counterbore_depth: 11,
     mass_per_metre: 4.3, max_length: 3996, parallelism_tolerance: {C2: 9, C3: 6}, level_tolerance: {C2: 170,
     C3: 120}, level_tolerance_span: 1000, bolt: M8, bottom_thread: M8, bottom_thread_depth: 15,
     code_fields: {rail_stem: R1805 75, version: 3},
     code_fields_with: {mounting=bottom: {rail_stem: R1807 70}, rail_cover=strip: {rail_stem: R1805 73},
     rail_cover=for_strip: {rail_stem: R1805 72}}}
  - {model: R1805-35, size: 35, width: 34, height: 30.80, pitch: 40.0, end_distance: 18.00,
     min_end_distance: 16, hole_diameter: 9, counterbore_diameter: 15, counterbore_depth: 11.4,
     mass_per_metre: 6.3, max_length: 3996, parallelism_tolerance: {C2: 10, C3: 7}, level_tolerance: {C2: 170,
     C3: 120}, level_tolerance_span: 1000, bolt: M8x35, bottom_thread: M8, bottom_thread_depth: 15,
     rail_shoulder_height: 3.5, block_shoulder_height: 6, rail_corner_radius: 0.8, block_corner_radius: 0.8,
     code_fields: {rail_stem: R1805 35, version: 3},
     code_fields_with: {mounting=bottom: {rail_stem: R1807 30}, rail_cover=strip: {rail_stem: R1805 33,
     version: 6}, rail_cover=for_strip: {rail_stem: R1805 32}}}
  - {model: R1805-45, size: 45, width: 45, height: 38.80, pitch: 52.5, end_distance: 24.25,
     min_end_distance: 18, hole_diameter: 14, counterbore_diameter: 20, counterbore_depth: 16.4,
     mass_per_metre: 10.3, max_length: 3986, parallelism_tolerance: {C2: 12, C3: 9},
     level_tolerance: {C2: 170, C3: 120}, level_tolerance_span: 1000, bolt: M12x45, bottom_thread: M12,
     bottom_thread_depth: 19, rail_shoulder_height: 4.5, block_shoulder_height: 8, rail_corner_radius: 0.8,
     block_corner_radius: 0.8, code_fields: {rail_stem: R1805 45, version: 3},
     code_fields_with: {mounting=bottom: {rail_stem: R1807 40}, rail_cover=strip: {rail_stem: R1805 43,
     version: 6}, rail_cover=for_strip: {rail_stem: R1805 42}}}
blocks:
  - {model: SNH25, rail: R1805-25, form: square, height: 40, width: 48, length: 97, body_length: 63.5,
     clearance: 6, side_offset: 12.5, hole_spacing_across: 35, hole_spacing_along: 35, thread: M6,
     thread_depth: 8, dynamic_rating: 30300, static_rating: 59500, roll_moment: 770, pitch_moment: 580,
     yaw_moment: 580, mass: 0.63, preload_forces: {C2: 2240, C3: 3640}, also_named: [R1821 2],
     code_fields: {stem: R1821 2}, note: "The side offset is printed as 12 mm; the widths of block and rail
     give 12.5 mm. The table gives only the spacing of the outer holes; any between them are not drawn."}
  - {model: SNH30, rail: R1805-30, form: square, height: 45, width: 60, length: 106.4, body_length: 71,
     clearance: 5.4, side_offset: 16, hole_spacing_across: 40, hole_spacing_along: 40, thread: M8,
     thread_depth: 12, dynamic_rating: 46300, static_rating: 92100, roll_moment: 1550, pitch_moment: 1000,
     yaw_moment: 1000, mass: 1.04, preload_forces: {C2: 3430, C3: 5560}, also_named: [R1821 7],
     code_fields: {stem: R1821 7}, note: "The table gives only the spacing of the outer holes; any between
     them are not drawn."}
  - {model: SNH35, rail: R1805-35, form: square, height: 55, width: 70, length: 118, body_length: 79.6,
     clearance: 7, side_offset: 18, hole_spacing_across: 50, hole_spacing_along: 50, thread: M8,
     thread_depth: 13, dynamic_rating: 61000, static_rating: 119400, roll_moment: 2370, pitch_moment: 1480,
     yaw_moment: 1480, mass: 1.85, preload_forces: {C2: 4510, C3: 7320}, also_named: [R1821 3],
     code_fields: {stem: R1821 3}, note: "The table gives only the spacing of the outer holes; any between
     them are not drawn."}
  - {model: SNH45, rail: R1805-45, form: square, height: 70, width: 86, length: 147, body_length: 101.5,
     clearance: 9, side_offset: 20.5, hole_spacing_across: 60, hole_spacing_along: 60, thread: M10,
     thread_depth: 18, dynamic_rating: 106600, static_rating: 209400, roll_moment: 5180, pitch_moment: 3240,
     yaw_moment: 3240, mass: 3.35, preload_forces: {C2: 7890, C3: 12790}, also_named: [R1821 4],
     code_fields: {stem: R1821 4}, note: "The table gives only the spacing of the outer holes; any between
     them are not drawn."}
left_out:
  - {model: SNH55, reason: "Our copy has lost the row with its height and thread."}
