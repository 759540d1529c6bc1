// The Julia that the benchmarks format: the files of a folder, or generated ones.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

/** About 50 lines, untidy, with the mix of docstrings, calls and blocks that a package has. */
const definitions = (n) => `"""
    advance${n}!(particles, Δt; damping)

Move every particle by one step of length \`Δt\`, and return a summary of the new state.

Particles that reach the wall are reflected, and lose the share \`1 - damping\` of their speed.
The result holds the total energy, and the indices of the particles that have come to rest.

# Examples
\`\`\`jldoctest
julia> advance${n}!([Particle${n}([0.0], 1.0)], 0.1)[:count]
1
\`\`\`
"""
function advance${n}!(particles::AbstractVector{<:Particle${n}{T}}, Δt::Real; damping::Real=0.${n},
                  wall::Union{Nothing, T}=nothing, verbose::Bool=false) where T
    isempty(particles) && throw(ArgumentError("there must be at least one particle, but $(length(particles)) were given"))
    energy = zero(T)
    for (i, p) in enumerate(particles)
        # The wall reflects.
        if wall !== nothing && p.position[1] > wall && !isnan(p.mass) && velocity_of(p, i) > 0
            p.position[1:end - 1] .*= -damping
        elseif verbose
            @info "moving" i p.mass
        end
        energy += p.mass * sum(abs2, p.position) / (2 * Δt^2)
    end
    resting = [i for (i, p) in enumerate(particles) if all(iszero, p.position) || p.mass == 0]
    return Dict{Symbol, Any}(:energy => energy, :count => length(particles),
                             :resting => isempty(resting) ? nothing : resting)
end

struct Particle${n}{T<:Real}
    position::Vector{T}
    mass::T
end

Base.show(io::IO, p::Particle${n}) = print(io, "Particle(", join(p.position, ", "), "; mass = ", p.mass, ")")

function total_mass${n}(groups)
    mapreduce(+, groups, init=0.) do group
        sum(p -> p.mass, group)
    end
end

`;

export function generatedFile(bytes, first = 0) {
  let text = "";
  for (let n = first; text.length < bytes; n++) text += definitions(n);
  return text;
}

export function loadSources(folder) {
  if (folder === undefined) return Array.from({ length: 25 }, (_, i) => generatedFile(40_000, 100 * i));
  const names = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith(".jl"));
  if (names.length === 0) throw new Error(`there are no .jl files in ${folder}`);
  return names.map((name) => readFileSync(join(folder, name), "utf8"));
}
