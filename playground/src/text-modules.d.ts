/** The bundler loads these as text. */
declare module "*.jl" {
  const text: string;
  export default text;
}
