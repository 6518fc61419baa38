uniform sampler2D picture;
uniform vec4 channels;
uniform vec2 size;
out vec4 color;

void main() {
  color = vec4(dot(texture(picture, gl_FragCoord.xy / size), channels) + float(dot(channels, vec4(1)) < 0.0));
}
