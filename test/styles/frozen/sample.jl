module Orbits
import LinearAlgebra, Printf
export Body, step!, energy

struct Body{T<:Real}
    "Where it is."
    position
    velocity :: Vector{T}
    mass::T
end

const GRAVITY=6.674e-11; const SOFTENING = .5
weights = [1 2; 3 4;]
first_row = [initial_position_of_the_body initial_velocity_of_the_body mass_of_the_central_star]

"The kinetic energy."
kinetic(body::Body{T}) where T = body.mass * sum(abs2, body.velocity) / 2 + rotational_part(body)
momenta(bodies) = [body.mass * body.velocity for body in bodies, scale in scales_of_the_whole_system]
nearest(bodies) = sort(bodies, by = distance)
direction(x) = x < 0 ? -1 : x > 0 ? 1 : 0

function step!(bodies, dt; damping = -pi/2, order = <, update! = advance!, unit = 's')
    for i = 1:length(bodies)-1, j in i+1:system.count
        pull=GRAVITY*bodies[i].mass/r ^ 2; kick(bodies[j+1], - pull)
    end
    accelerations, potential_energy_of_system, virial = evaluate_all_forces(bodies, dt, damping = 1)
    distances = hypot.(horizontal_offsets_of_bodies, vertical_offsets_of_bodies, depth_offsets_of_bodies)
    isempty(bodies) && is_closed_system(bodies, tolerance) || report_unexpected_state(bodies, dt, order)
    flags = has_collided_with_another_body | has_left_the_simulated_region | has_lost_all_of_its_mass
    labels = Dict(:an_unusually_long_name_for_a_key => compute_the_label_for(bodies, dt, damping, order))
    #=
      Kept for comparison.
    =#
    map(bodies) do body
        (body.velocity .+ 1) |> normalize
    end
end

function energy(bodies)
    @assert length(bodies) >= 2*n "too few"
    @check total(bodies) ≈ 1 atol = 1e-3 rtol = 1e-2
    totals = (sum(bodies) do body
        kinetic(body)
    end for _ in 1:2)
    square = (x,) -> x^2
    inverse = function(x) 1 // x end
    let  a = 0x1, b = 2.
        a + b
    end
    if isempty(bodies)
        throw(ArgumentError("no bodies"))
    else
        error("not yet")
    end
end

function fail(reason)
    throw(ErrorException(reason))
end
end
