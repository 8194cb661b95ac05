# Bosch Rexroth roller rail systems, FXS. Figures from the catalog R999000353, pages 96, 97 and 66 to 77 and
# the general sections. Model-transcribed.
format: 1
vendor: Bosch Rexroth
series: FXS
edition: "Bosch Rexroth R999000353, 2014-05"
rolling_element: roller
rating_basis_km: 100
profile: standard
units: {force: "N", moment: N*m, torque: N*m, tolerance: um}
note: >-
  The names of blocks and rails are ours; a block also answers to the start of its part number. Running
  parallelism is printed only as a chart. Torques are those of bolts of class 8.8. The rail is 0.2 to 0.3 mm
  higher with a cover strip.
load_rule: {smaller_share: 1}
friction_coefficient: 0.001
max_speed: 3
max_acceleration: 150
min_temperature_c: -10
max_temperature_c: 80
bolt_torques:
  M16: {steel: 200}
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
  set: "{blocks} x {stem}{preload}{accuracy} 10 + {rail_stem}{accuracy} {version}{rail_pieces}, {length} mm"
  block: "{stem}{preload}{accuracy} 10"
  rail: "{rail_stem}{accuracy} {version}{rail_pieces}, {length} mm"
unmarked_ends: standard
level_includes_accuracy: true
by_size:
  - {block: {level_tolerance_along: 22}}
  - {rail: {tolerances: {H: {height: 40, side_offset: 20, height_variation: 15, side_offset_variation: 15},
     P: {height: 20, side_offset: 10, height_variation: 7, side_offset_variation: 7}, SP: {height: 10,
     side_offset: 7, height_variation: 5, side_offset_variation: 5}, UP: {height: 5, side_offset: 5,
     height_variation: 3, side_offset_variation: 3}}}}
  - {sizes: [65], block: {seal_friction: {standard: 90}}}
rails:
  - {model: R1805-65, size: 65, width: 63, height: 57.85, pitch: 75.0, end_distance: 35.50,
     min_end_distance: 21, hole_diameter: 18, counterbore_diameter: 26, counterbore_depth: 21.35,
     mass_per_metre: 17.4, max_length: 3971, parallelism_tolerance: {C2: 22, C3: 16},
     level_tolerance: {C2: 170, C3: 120}, level_tolerance_span: 1000, bolt: M16x60, bottom_thread: M16,
     bottom_thread_depth: 25, rail_shoulder_height: 7, block_shoulder_height: 14, rail_corner_radius: 1.2,
     block_corner_radius: 1, code_fields: {rail_stem: R1805 65, version: 3},
     code_fields_with: {mounting=bottom: {rail_stem: R1807 60}, rail_cover=strip: {rail_stem: R1805 63,
     version: 6}, rail_cover=for_strip: {rail_stem: R1805 62}}, ours: {code_fields: "Our copy has no part
     number for a rail of size 65. We take the size digit of its blocks."}}
blocks:
  - {model: FXS65, rail: R1805-65, form: flanged, height: 90, width: 170, length: 335, body_length: 275,
     clearance: 14, side_offset: 53.5, hole_spacing_across: 142, hole_spacing_along: 200, thread: M16,
     through_hole: 14.5, dynamic_rating: 366800, static_rating: 792800, roll_moment: 28170,
     pitch_moment: 28920, yaw_moment: 28920, mass: 20.30, preload_forces: {C2: 29300, C3: 47700},
     also_named: [R1854 6], code_fields: {stem: R1854 6}, note: "The table gives only the spacing of the outer
     holes; any between them are not drawn."}
