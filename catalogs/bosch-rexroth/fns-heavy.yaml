# Bosch Rexroth roller rail systems, heavy FNS. Figures from the catalog R999000353, pages 92, 93, 98 and 99
# and the general sections. Model-transcribed.
format: 1
vendor: Bosch Rexroth
series: FNS-heavy
edition: "Bosch Rexroth R999000353, 2014-05"
rolling_element: roller
rating_basis_km: 100
profile: standard
units: {force: "N", moment: N*m, torque: N*m, tolerance: um}
note: >-
  The names of blocks and rails are ours; a block also answers to the start of its part number. Running
  parallelism is printed only as a chart. Torques are those of bolts of class 8.8. The height of the rail
  includes its cover strip.
load_rule: {smaller_share: 1}
friction_coefficient: 0.001
max_speed: 2
max_acceleration: 150
min_temperature_c: -10
max_temperature_c: 80
bolt_torques:
  M24: {steel: 700}
  M30: {steel: 1400}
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
  - {when: {model: [FNS125]}, allow: {accuracy: [H, P]}}
order_codes:
  set: "{blocks} x {stem}{preload}{accuracy} 10 + {rail_stem}{accuracy} {version}{rail_pieces}, {length} mm"
  block: "{stem}{preload}{accuracy} 10"
  rail: "{rail_stem}{accuracy} {version}{rail_pieces}, {length} mm"
unmarked_ends: standard
level_includes_accuracy: true
by_size:
  - {block: {level_tolerance_along: 43}}
  - {rail: {tolerances: {H: {height: 40, side_offset: 20, height_variation: 15, side_offset_variation: 15},
     P: {height: 20, side_offset: 10, height_variation: 7, side_offset_variation: 7}, SP: {height: 10,
     side_offset: 7, height_variation: 5, side_offset_variation: 5}}}}
  - {sizes: [100], block: {seal_friction: {standard: 400}}}
  - {sizes: [125], block: {seal_friction: {standard: 600}}}
rails:
  - {model: R1835-100, size: 100, width: 100, height: 87.3, pitch: 105, end_distance: 49,
     min_end_distance: 35, hole_diameter: 26, counterbore_diameter: 40, counterbore_depth: 32.3,
     mass_per_metre: 42.5, max_length: 3986, parallelism_tolerance: {C2: 29, C3: 22},
     level_tolerance: {C2: 170, C3: 120}, level_tolerance_span: 1000, bolt: M24x100, rail_shoulder_height: 10,
     block_shoulder_height: 18, rail_corner_radius: 1.8, block_corner_radius: 1.3,
     code_fields: {rail_stem: R1835 26, version: 6}}
  - {model: R1835-125, size: 125, width: 125, height: 115.3, pitch: 120, end_distance: 56.5,
     min_end_distance: 40, hole_diameter: 33, counterbore_diameter: 49, counterbore_depth: 40.8,
     mass_per_metre: 75.6, max_length: 2760, parallelism_tolerance: {C2: 34, C3: 26},
     level_tolerance: {C2: 170, C3: 120}, level_tolerance_span: 1000, bolt: M30x120,
     code_fields: {rail_stem: R1835 36, version: 6}}
blocks:
  - {model: FNS100, rail: R1835-100, form: flanged, height: 120, width: 250, length: 287, body_length: 204,
     clearance: 15, side_offset: 75, hole_spacing_across: 200, hole_spacing_along: 150, thread: M20,
     through_hole: 17.5, dynamic_rating: 461000, static_rating: 811700, roll_moment: 45290,
     pitch_moment: 23850, yaw_moment: 23850, mass: 32.0, preload_forces: {C2: 36900, C3: 59900},
     also_named: [R1861 2], code_fields: {stem: R1861 2}, note: "The table gives only the spacing of the outer
     holes; any between them are not drawn."}
  - {model: FNS125, rail: R1835-125, form: flanged, height: 160, width: 320, length: 371, body_length: 255,
     clearance: 24.5, side_offset: 97.5, hole_spacing_across: 270, hole_spacing_along: 205, thread: M27,
     through_hole: 25, dynamic_rating: 757200, static_rating: 1324000, roll_moment: 95330,
     pitch_moment: 51860, yaw_moment: 51860, mass: 62.1, preload_forces: {C2: 60600, C3: 98400},
     also_named: [R1861 3], code_fields: {stem: R1861 3}, note: "The table gives only the spacing of the outer
     holes; any between them are not drawn."}
left_out:
  - {model: FLS100, reason: "Our copy has lost its clearance."}
  - {model: FLS125, reason: "Our copy has lost its moments."}
