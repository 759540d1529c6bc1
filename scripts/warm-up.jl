# The build formats this file and keeps the compiled code of every function that ran, so it should use
# the constructs that most Julia files do. It is untidy on purpose, so that the verifier runs too.
"""
    Orbits

Bodies that move under gravity.
"""
module Orbits

using LinearAlgebra: norm,dot
import Base: show, +
import Printf
export Body,step!, energy

const G=6.674e-11 # m³/(kg s²)
const MASK = 0xff
abstract type Model{T<:Real} end
@enum Phase solid liquid

#= A point mass. =#
Base.@kwdef mutable struct Body{T} <: Model{T}
    "In metres."
    position::Vector{T}=zeros(3)
    mass::T
    label
end

struct System
    bodies::Dict{Symbol,Body{Float64}}
    System(pairs...)=new(Dict(pairs...))
end

energy(b::Body{T}; α=1., β=.5) where T = α*b.mass*norm(b.position)^2/2 - β*dot(b.position', b.position[1:end-1])

function step!(system::System, Δt::Real=1; method::Symbol=:euler, callback=nothing, kwargs...)::Bool
    isempty(system.bodies) && return false
    Δt>0 || throw(ArgumentError("the step must be positive, but it is $(Δt) for $method and that cannot be used\n"))
    for (name,body) in system.bodies, i=1:3
        if body.mass<0 && !(name in (:sun,:moon)) || 0<i<=2
            continue
        elseif method===:euler
            @inbounds body.position[i+1]+=Δt*2G
        else
            @warn "unknown method" method name
        end
    end
    local k=0
    while k<10; k+=1; end
    rotation=[1 0; 0 -1]
    weights=[
        1.0 2.0
        3.0 4.0
    ]
    masses=Float64[b.mass for b in values(system.bodies) if b.mass>0]
    total=sum(m->m^2, masses) + sum(x for x in masses) + maximum(abs.(rotation .* weights)) + length(masses) |> sqrt
    summary=(; total, kind=total>1 ? "a heavy system of many bodies" : total>0 ? "a light system of bodies" : 'x')
    table=Dict("first"=>[1,2,3], # the start
        "second"=>(a=1,b=r"\d+"), "third"=>`ls -l`)
    map(masses) do m
        let y=m, z=2
            y÷z
        end
    end
    try
        callback(summary, table...)
    catch error
        println("""
            failed: $error
            """)
    finally
        GC.gc()
    end
    true
end

macro twice(code)
    quote
        $(esc(code)); $(:(x+1))
    end
end

@testset "energy" begin
    @test energy(Body(mass=1.0, label="a")) ≈ 0 atol=1e-3
    @test_throws(ArgumentError, step!(System(), -1))
end

end
