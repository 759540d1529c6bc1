# Paste Julia, then drag the margin.
heaviest(bodies,n) = first(sort(bodies,by = body -> body.mass,rev=true),n)

struct Body{T<:Real}
  mass :: T
      position::Vector{T}
end

"Advance the system by `Δt`."
function step!(bodies::Vector{Body{T}},speeds::Matrix{T},Δt::T;softening=1e-3,G=6.674e-11) where T
for (i,a) in enumerate( bodies ), b in bodies
    a === b && continue
      r =   b.position - a.position
  speeds[:,i] .+= G * b.mass * Δt * r / (r'r + softening^2)^1.5
end
Dict(:kinetic => kinetic(bodies,speeds),:potential => potential(bodies,G),:count => length(bodies))
end
