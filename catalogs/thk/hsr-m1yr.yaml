# THK HSR-M1YR series. Figures from THK's catalog 511RU, pages A1-346 and A1-347; classes, seals and rails as
# in hsr-m1.yaml. Model-transcribed.
format: 1
vendor: THK
series: HSR-M1YR
edition: THK 511RU
rolling_element: ball
rating_basis_km: 50
special_form: side-mounted
units: {force: kN, moment: kN*m, tolerance: um, torque: N*cm}
load_rule: {smaller_share: 1}
max_temperature_c: 150
friction_coefficient: 0.003
relubrication_km: 100
relubrication_months: 3
order_advice: {orientations: {horizontal: H, inverted: R, wall: K, vertical: V, tilted: T},
  lubricants: {clean room: AFE-CA or AFF grease, vacuum: a fluorinated vacuum grease, high temperature: a
  high-temperature grease, low temperature: AFC grease, high speed: AFA or AFJ grease, very short strokes: AFC
  grease}, master_rail_mark: KB, unmarked_accuracy: [normal]}
note: >-
  THK publishes no preload forces. The rails' names are ours.
ours:
  side_offset: "W2 less the rail's width, since W2 reaches the rail's far side."
  hole_edge_distance: "Our reading of column B1, from the top, made without the drawing."
  nipple_length: "Our reading of column E, made without the drawing."
options:
  preload:
    label: Radial clearance
    default: normal
    choices:
      normal: {code: "", text: normal clearance, preload: 0, advice: "two rails, a steady load direction and
        few shocks: packing and welding machines, X and Y axes of general machines"}
      C1: {text: light preload, advice: "one rail, overhung loads, or light loads with high accuracy: robots,
        fast feeders, drilling machines, vertical axes"}
      C0: {text: medium preload, advice: "high rigidity under vibration and shocks: machining centers, lathes,
        milling and boring machines"}
  accuracy:
    label: Accuracy
    default: normal
    choices:
      normal: {code: "", text: normal}
      H: {text: high}
      P: {text: precision}
      SP: {text: super precision}
      UP: {text: ultra precision}
  seal:
    label: Seals
    default: UU
    choices:
      none: {code: "", text: no seals}
      UU: {text: end seals}
      SS: {text: "end, side and any inner seals"}
restrictions:
  - {when: {size: [15]}, allow: {preload: [normal, C1]}, source: p. A1-71}
order_codes:
  set: "{model}{blocks}{seal}{preload}+{length}L{accuracy}{jointed}[-{rails}]"
order_marks: {jointed: T}
unmarked_ends: standard
bolt_torques:  # p. B1-101, for hexagon socket bolts
  M4: {steel: 412, cast iron: 274, aluminium: 206}
  M5: {steel: 882, cast iron: 588, aluminium: 441}
  M6: {steel: 1370, cast iron: 921, aluminium: 686}
  M8: {steel: 3040, cast iron: 2010, aluminium: 1470}
rails:
  - {model: HSR15M1, size: 15, width: 15, height: 15, pitch: 60, end_distance: 20, hole_diameter: 4.5,
     counterbore_diameter: 7.5, counterbore_depth: 5.3, mass_per_metre: 1.5, max_length: 1240,
     rail_corner_radius: 0.5, block_corner_radius: 0.5, rail_shoulder_height: 3, block_shoulder_height: 4,
     parallelism_tolerance: {normal: 25, C1: 18}, level_tolerance: {normal: 130, C1: 85},
     level_tolerance_span: 500, radial_clearance: {normal: [-4, 2], C1: [-12, -4]}}
  - {model: HSR20M1, size: 20, width: 20, height: 18, pitch: 60, end_distance: 20, hole_diameter: 6,
     counterbore_diameter: 9.5, counterbore_depth: 8.5, mass_per_metre: 2.3, max_length: 1480,
     rail_corner_radius: 0.5, block_corner_radius: 0.5, rail_shoulder_height: 3.5, block_shoulder_height: 5,
     parallelism_tolerance: {normal: 25, C1: 20, C0: 18}, level_tolerance: {normal: 130, C1: 85, C0: 50},
     level_tolerance_span: 500, radial_clearance: {normal: [-5, 2], C1: [-14, -5], C0: [-23, -14]}}
  - {model: HSR25M1, size: 25, width: 23, height: 22, pitch: 60, end_distance: 20, hole_diameter: 7,
     counterbore_diameter: 11, counterbore_depth: 9, mass_per_metre: 3.3, max_length: 1500,
     rail_corner_radius: 1, block_corner_radius: 1, rail_shoulder_height: 5, block_shoulder_height: 5,
     parallelism_tolerance: {normal: 30, C1: 22, C0: 20}, level_tolerance: {normal: 130, C1: 85, C0: 70},
     level_tolerance_span: 500, radial_clearance: {normal: [-6, 3], C1: [-16, -6], C0: [-26, -16]}}
  - {model: HSR30M1, size: 30, width: 28, height: 26, pitch: 80, end_distance: 20, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, mass_per_metre: 4.8, max_length: 1500,
     rail_corner_radius: 1, block_corner_radius: 1, rail_shoulder_height: 5, block_shoulder_height: 5,
     parallelism_tolerance: {normal: 40, C1: 30, C0: 27}, level_tolerance: {normal: 170, C1: 110, C0: 90},
     level_tolerance_span: 500, radial_clearance: {normal: [-7, 4], C1: [-19, -7], C0: [-31, -19]}}
  - {model: HSR35M1, size: 35, width: 34, height: 29, pitch: 80, end_distance: 20, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, mass_per_metre: 6.6, max_length: 1500,
     rail_corner_radius: 1, block_corner_radius: 1, rail_shoulder_height: 6, block_shoulder_height: 6,
     parallelism_tolerance: {normal: 50, C1: 35, C0: 30}, level_tolerance: {normal: 210, C1: 150, C0: 120},
     level_tolerance_span: 500, radial_clearance: {normal: [-8, 4], C1: [-22, -8], C0: [-35, -22]}}
blocks:
  - {model: HSR15M1YR, rail: HSR15M1, form: square, height: 28, width: 33.5, length: 59.6, body_length: 38.8,
     clearance: 4.7, side_offset: 9, hole_spacing_across: 11.5, hole_spacing_along: 18, thread: M4,
     thread_depth: 5, nipple_part: PB1021B, nipple_length: 5.5, hole_edge_distance: 4.3, dynamic_rating: 10.9,
     static_rating: 15.7, roll_moment: 0.0998, pitch_moment: 0.0945, yaw_moment: 0.0945,
     pitch_moment_pair: 0.527, yaw_moment_pair: 0.527, mass: 0.2, seal_friction: {UU: 2}}
  - {model: HSR20M1YR, rail: HSR20M1, form: square, height: 30, width: 43.5, length: 76, body_length: 50.8,
     clearance: 4, side_offset: 11.5, hole_spacing_across: 11.5, hole_spacing_along: 25, thread: M5,
     thread_depth: 6, nipple_part: B-M6F, nipple_length: 12, hole_edge_distance: 4, dynamic_rating: 19.8,
     static_rating: 27.4, roll_moment: 0.235, pitch_moment: 0.218, yaw_moment: 0.218, pitch_moment_pair: 1.2,
     yaw_moment_pair: 1.2, mass: 0.35, seal_friction: {UU: 2.5}}
  - {model: HSR25M1YR, rail: HSR25M1, form: square, height: 40, width: 47.5, length: 83.9, body_length: 59.5,
     clearance: 5.5, side_offset: 12, hole_spacing_across: 16, hole_spacing_along: 30, thread: M6,
     thread_depth: 6, nipple_part: B-M6F, nipple_length: 12, hole_edge_distance: 6, dynamic_rating: 27.6,
     static_rating: 36.4, roll_moment: 0.366, pitch_moment: 0.324, yaw_moment: 0.324, pitch_moment_pair: 1.8,
     yaw_moment_pair: 1.8, mass: 0.59, seal_friction: {UU: 3.9}}
  - {model: HSR30M1YR, rail: HSR30M1, form: square, height: 45, width: 59.5, length: 98.8, body_length: 70.4,
     clearance: 7, side_offset: 15.5, hole_spacing_across: 16, hole_spacing_along: 40, thread: M6,
     thread_depth: 9, nipple_part: B-M6F, nipple_length: 12, hole_edge_distance: 8, dynamic_rating: 40.5,
     static_rating: 53.7, roll_moment: 0.652, pitch_moment: 0.599, yaw_moment: 0.599, pitch_moment_pair: 3.1,
     yaw_moment_pair: 3.1, mass: 1.3, seal_friction: {UU: 7.8}}
  - {model: HSR35M1YR, rail: HSR35M1, form: square, height: 55, width: 69.5, length: 112, body_length: 80.4,
     clearance: 7.5, side_offset: 17.5, hole_spacing_across: 23, hole_spacing_along: 43, thread: M8,
     thread_depth: 10, nipple_part: B-M6F, nipple_length: 12, hole_edge_distance: 8, dynamic_rating: 53.9,
     static_rating: 70.2, roll_moment: 1.05, pitch_moment: 0.895, yaw_moment: 0.895, pitch_moment_pair: 4.51,
     yaw_moment_pair: 4.51, mass: 1.6, seal_friction: {UU: 11.8}}
