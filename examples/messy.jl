struct Particle{T<:Real}
position::Vector{T}
  label
end
function advance!(particles::Vector{Particle{T}},step;damping=.9,wall=nothing,verbose=false) where T
  for i in 1:length(particles)-1   # the last one is fixed
  if particles[i].position[1] >wall;reflect!( particles[ i ],damping ) end
  end
end
