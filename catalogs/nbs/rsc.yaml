# NBS RSC series. Figures from the NBS catalog of components for linear motion, page 52 and the general
# sections. Model-transcribed.
format: 1
vendor: NBS
series: RSC
edition: "NBS components for linear motion, undated"
rolling_element: ball
rating_basis_km: 50
profile: standard
units: {force: kN, moment: N*m, torque: N*m, tolerance: um}
note: >-
  Our copy has no text of the order code. Running parallelism is printed only as a chart. Torques are those of
  bolts of class 12.9.
load_rule: {smaller_share: 1}
friction_coefficient: 0.005
bolt_torques:
  M4: {steel: 5}
  M5: {steel: 10}
  M6: {steel: 16}
  M8: {steel: 40}
  M12: {steel: 136}
  M14: {steel: 166}
ours:
  clearance: "Column C less column E."
  counterbore_depth: "Column H less column G."
  nipple_length: "Our reading of column N, made without the drawing."
  rail_shoulder_height: "Our reading of column H2, made without the drawing."
  block_shoulder_height: "Our reading of column H1, made without the drawing."
  rail_corner_radius: "Our reading of column s, made without the drawing."
  block_corner_radius: "Our reading of column s, made without the drawing."
  parallelism_tolerance: "The rows of P2 and P3 lack cells; we take the missing ones to be those of the
    smallest sizes."
  level_tolerance: "The rows of P2 and P3 lack cells; we take the missing ones to be those of the smallest
    sizes."
options:
  preload:
    label: Preload
    default: P0
    choices:
      PN: {text: clearance, preload: 0, has_play: true}
      P0: {text: no clearance, preload: 0, advice: "a steady load with few shocks: welding robots, X and Y
        axes, positioning systems"}
      P1: {text: light preload, preload: 0.02, advice: "moments and moderate shocks: heavy robots, Z axes,
        precision tables"}
      P2: {text: medium preload, preload: 0.05, advice: "high rigidity under heavy loads and shocks: machining
        centers, main axes of machine tools"}
      P3: {text: heavy preload, preload: 0.07, advice: "high rigidity under heavy loads and shocks: machining
        centers, main axes of machine tools"}
  accuracy:
    label: Accuracy
    default: "N"
    choices:
      "N": {text: normal}
      H: {text: high}
      P: {text: precision}
      SP: {text: super precision}
      UP: {text: ultra precision}
  seal:
    label: Seals
    default: standard
    choices:
      standard: {code: "", text: standard seals}
by_size:
  - {rail: {tolerances: {"N": {height: 100, side_offset: 100, height_variation: 30}, H: {height: 40,
     side_offset: 40, height_variation: 20}, P: {height: [-40, 0], side_offset: [-40, 0],
     height_variation: 10}, SP: {height: [-20, 0], side_offset: [-20, 0], height_variation: 5},
     UP: {height: [-10, 0], side_offset: [-10, 0], height_variation: 3}}}}
rails:
  - {model: R15, size: 15, width: 15, height: 14, pitch: 60, end_distance: 20, hole_diameter: 4.5,
     counterbore_diameter: 7.5, counterbore_depth: 5.3, mass_per_metre: 1.4, max_length: 4000, cap: C15,
     rail_corner_radius: 0.8, block_corner_radius: 0.8, rail_shoulder_height: 4, block_shoulder_height: 5,
     parallelism_tolerance: {PN: 35, P0: 25, P1: 18}, level_tolerance: {PN: 190, P0: 130, P1: 85},
     level_tolerance_span: 500, radial_clearance: {PN: [4, 14], P0: [-4, 4], P1: [-12, -4], P2: [-20, -12],
     P3: [-28, -20]}}
  - {model: R20, size: 20, width: 20, height: 18, pitch: 60, end_distance: 20, hole_diameter: 6,
     counterbore_diameter: 9.5, counterbore_depth: 8.5, mass_per_metre: 2.6, max_length: 4000, cap: C20,
     rail_corner_radius: 0.8, block_corner_radius: 0.8, rail_shoulder_height: 4.5, block_shoulder_height: 6,
     parallelism_tolerance: {PN: 35, P0: 25, P1: 20, P2: 18}, level_tolerance: {PN: 190, P0: 130, P1: 85,
     P2: 50}, level_tolerance_span: 500, radial_clearance: {PN: [5, 15], P0: [-5, 5], P1: [-14, -5], P2: [-23,
     -14], P3: [-32, -23]}}
  - {model: R25, size: 25, width: 23, height: 22, pitch: 60, end_distance: 20, hole_diameter: 7,
     counterbore_diameter: 11, counterbore_depth: 9, mass_per_metre: 3.6, max_length: 4000, cap: C25,
     rail_corner_radius: 1.2, block_corner_radius: 1.2, rail_shoulder_height: 6, block_shoulder_height: 7,
     parallelism_tolerance: {PN: 42, P0: 30, P1: 22, P2: 20, P3: 15}, level_tolerance: {PN: 195, P0: 130,
     P1: 85, P2: 70, P3: 60}, level_tolerance_span: 500, radial_clearance: {PN: [6, 16], P0: [-6, 6],
     P1: [-16, -6], P2: [-26, -16], P3: [-36, -26]}}
  - {model: R30, size: 30, width: 28, height: 26, pitch: 80, end_distance: 20, hole_diameter: 9,
     counterbore_diameter: 14, counterbore_depth: 12, mass_per_metre: 5.2, max_length: 4000, cap: C30,
     rail_corner_radius: 1.2, block_corner_radius: 1.2, rail_shoulder_height: 8, block_shoulder_height: 8,
     parallelism_tolerance: {PN: 55, P0: 40, P1: 30, P2: 27, P3: 20}, level_tolerance: {PN: 250, P0: 170,
     P1: 110, P2: 90, P3: 80}, level_tolerance_span: 500, radial_clearance: {PN: [7, 17], P0: [-7, 7],
     P1: [-19, -7], P2: [-31, -19], P3: [-43, -31]}}
blocks:
  - {model: RSC15, rail: R15, form: square, height: 24, width: 34, length: 47.6, body_length: 21.6,
     clearance: 4.6, side_offset: 9.5, hole_spacing_across: 26, thread: M4, thread_depth: 5.6,
     nipple_length: 5.3, dynamic_rating: 3.9, static_rating: 7.25, roll_moment: 40, pitch_moment: 28,
     yaw_moment: 28, mass: 0.1, seal_friction: {standard: 3.1}}
  - {model: RSC20, rail: R20, form: square, height: 28, width: 42, length: 57, body_length: 28, clearance: 5,
     side_offset: 11, hole_spacing_across: 32, thread: M5, thread_depth: 7, nipple: M6x1, nipple_length: 16.6,
     dynamic_rating: 8.3, static_rating: 14.7, roll_moment: 126, pitch_moment: 103, yaw_moment: 103,
     mass: 0.17, seal_friction: {standard: 3.9}}
  - {model: RSC25, rail: R25, form: square, height: 33, width: 48, length: 62.5, body_length: 31.5,
     clearance: 7, side_offset: 12.5, hole_spacing_across: 35, thread: M6, thread_depth: 8.4, nipple: M6x1,
     nipple_length: 16.6, dynamic_rating: 11.9, static_rating: 22.3, roll_moment: 200, pitch_moment: 175,
     yaw_moment: 172, mass: 0.21, seal_friction: {standard: 4.4}}
  - {model: RSC30, rail: R30, form: square, height: 42, width: 60, length: 75.6, body_length: 38.6,
     clearance: 9, side_offset: 16, hole_spacing_across: 40, thread: M8, thread_depth: 11.2, nipple: M6x1,
     nipple_length: 16.6, dynamic_rating: 15.95, static_rating: 29.4, roll_moment: 320, pitch_moment: 270,
     yaw_moment: 270, mass: 0.48, seal_friction: {standard: 5.4}}
left_out:
  - {model: RSC35, reason: "Its printed length of 74.7 mm is less than that of RSC30, and nothing proves the
     right one."}
